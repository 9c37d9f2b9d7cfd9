package purser.tests.bench;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import purser.tests.support.EarVariant;

/** What each way of drawing a transaction costs. */
@Order(6)
class TradeOffBench {

    private static final double SECONDS = 3;

    private record Way(String name, Books books, String choice, boolean inOneTransaction) {

        Load.Result run(int accounts) {
            return books.run(
                    Rig.CLIENTS,
                    SECONDS,
                    books.gets(
                            accounts,
                            pair -> "api/choices/" + choice + "?from=" + pair.from() + "&to=" + pair.to()
                                    + (inOneTransaction ? "&begin" : "")));
        }
    }

    @Test
    void waysToDrawATransaction() throws IOException {
        try (EarVariant plainEar = withChoices("plain");
                EarVariant xaEar = withChoices("xa")
                        .withXa()
                        .edit("jboss-app.xml", xml -> xml.replace("max-pool-size>6<", "max-pool-size>24<"));
                Table table = new Table(
                        "Drawing the transaction",
                        "work",
                        "way",
                        "requests /s",
                        "against the first",
                        "p50 ms",
                        "p99 ms")) {
            Books plain = Rig.deploy(plainEar);
            Books xa = Rig.deploy(xaEar);
            compare(
                    table,
                    "three payments",
                    Books.ACCOUNTS,
                    new Way("one transaction", plain, "steps", true),
                    new Way("one for each", plain, "steps", false));
            compare(
                    table,
                    "read a balance",
                    Books.ACCOUNTS,
                    new Way("no transaction", plain, "read", false),
                    new Way("in a transaction", plain, "read", true));
            compare(
                    table,
                    "a transfer and one more row",
                    Books.ACCOUNTS,
                    new Way("local", plain, "one-resource", true),
                    new Way("XA, one phase", xa, "one-resource", true),
                    new Way("XA, two phases", xa, "two-resources", true));
            compare(
                    table,
                    "a transfer among 10 accounts and a wait of " + Choices.WAIT_MILLIS + " ms",
                    10,
                    new Way("after the commit", plain, "wait", false),
                    new Way("holding the locks", plain, "wait", true));
        }
    }

    private static EarVariant withChoices(String name) {
        EarVariant variant = Rig.variant(name);
        variant.webModule().addClass(Choices.class);
        return variant;
    }

    private static void compare(Table table, String work, int accounts, Way... ways) {
        List<Supplier<Load.Result>> rivals = Stream.of(ways)
                .<Supplier<Load.Result>>map(way -> () -> way.run(accounts))
                .toList();
        Rounds.loads(2, rivals);
        List<Series> measured = Rounds.loads(Rounds.COUNT, rivals);
        for (int i = 0; i < ways.length; i++) {
            Series way = measured.get(i).noneFailed();
            table.row(
                    i == 0 ? work : "",
                    ways[i].name(),
                    way.rateWithRange(),
                    way.rate() / measured.get(0).rate(),
                    way.millis(50),
                    way.millis(99));
        }
    }
}
