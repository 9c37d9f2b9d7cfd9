package purser.tests.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import purser.tests.support.EarVariant;

/** Transfers with their level changed in the descriptor. None is grouped, since a group has a level of its own. */
@Order(5)
class IsolationBench {

    private static final List<String> LEVELS =
            List.of("ReadUncommitted", "ReadCommitted", "RepeatableRead", "Serializable");
    private static final double SECONDS = 3;

    @Test
    void eachLevelUnderLowAndHighContention() throws IOException {
        List<EarVariant> variants =
                LEVELS.stream().map(IsolationBench::transfersAt).toList();
        try (Table table = new Table(
                "Isolation levels",
                "accounts",
                "level",
                "transfers /s",
                "retries per 100",
                "p50 ms",
                "p99 ms",
                "answered 503")) {
            List<Books> ledgers = variants.stream().map(Rig::deploy).toList();
            ledgers.forEach(books -> books.run(Rig.CLIENTS, 4 * SECONDS, books.transfers(Books.ACCOUNTS)));
            for (int accounts : List.of(Books.ACCOUNTS, 10)) {
                List<Long> before = ledgers.stream().map(Books::retries).toList();
                List<Series> measured = Rounds.loads(
                        Rounds.COUNT,
                        ledgers.stream()
                                .<Supplier<Load.Result>>map(
                                        books -> () -> books.run(Rig.CLIENTS, SECONDS, books.transfers(accounts)))
                                .toList());
                for (int i = 0; i < LEVELS.size(); i++) {
                    Series level = measured.get(i);
                    double retries = 100.0 * (ledgers.get(i).retries() - before.get(i)) / level.requests();
                    table.row(
                            accounts,
                            LEVELS.get(i),
                            level.rateWithRange(),
                            retries,
                            level.millis(50),
                            level.millis(99),
                            level.failed());
                }
            }
        } finally {
            variants.forEach(EarVariant::close);
        }
    }

    private static EarVariant transfersAt(String level) {
        return Rig.variant(level.toLowerCase(Locale.ROOT))
                .grouping("off")
                .edit("weblogic-ejb-jar.xml", xml -> xml.replace("</weblogic-ejb-jar>", """
                <transaction-isolation>
                  <isolation-level>Transaction%s</isolation-level>
                  <method><ejb-name>Transfers</ejb-name><method-name>post</method-name></method>
                </transaction-isolation>
                </weblogic-ejb-jar>""".formatted(level)));
    }
}
