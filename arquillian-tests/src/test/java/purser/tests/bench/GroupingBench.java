package purser.tests.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import purser.tests.support.EarVariant;

/** The same EAR with PURSER_GROUPING on and off. */
@Order(2)
class GroupingBench {
    private static final int WARM_UP_CLIENTS = 3;
    private static final double WARM_UP_SECONDS = 30;

    @Test
    void withAndWithoutGrouping() throws IOException {

        try (EarVariant on = Rig.variant("grouped");
                EarVariant off = Rig.variant("ungrouped").grouping("off");
                Table table = new Table(
                        "Grouping",
                        "clients",
                        "off /s",
                        "on /s",
                        "ratio",
                        "off p50 ms",
                        "on p50 ms",
                        "off p99 ms",
                        "on p99 ms")) {
            Books grouped = Rig.deploy(on);

            Books ungrouped = Rig.deploy(off);

            List<Books> both = List.of(ungrouped, grouped);
            // Few clients leave the JIT compiler the time that it needs for these copies' classes.
            both.forEach(books -> books.run(WARM_UP_CLIENTS, WARM_UP_SECONDS, books.transfers(Books.ACCOUNTS)));
            for (int clients : List.of(1, Rig.CLIENTS, 200)) {
                List<Supplier<Load.Result>> rivals = both.stream()
                        .<Supplier<Load.Result>>map(books -> () -> {
                            Load.Result result = Load.run(clients, Rounds.SECONDS, books.transfers(Books.ACCOUNTS));
                            books.awaitSealer();
                            return result;
                        })
                        .toList();
                Rounds.loads(1, rivals);
                List<Series> pair = Rounds.loads(2 * Rounds.COUNT, rivals);
                Series alone = pair.get(0).noneFailed();
                Series shared = pair.get(1).noneFailed();
                table.row(
                        String.valueOf(clients),
                        alone.rateWithRange(),
                        shared.rateWithRange(),
                        shared.rate() / alone.rate(),
                        alone.millis(50),
                        shared.millis(50),
                        alone.millis(99),
                        shared.millis(99));
            }
            both.forEach(Books::reconcile);
            assertThat(ungrouped.api().get("/metrics").text()).contains("purser_groups_total 0\n");
            assertThat(grouped.api().get("/metrics").text()).doesNotContain("purser_groups_total 0\n");
        }
    }
}
