package purser.tests.bench;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** The shipped EAR against plain JDBC on the same tables. */
@Order(1)
class PostingBench {

    private final Books books = Rig.SHIPPED;

    @Test
    void singleTransfers() throws IOException, InterruptedException {
        Load.run(Rig.CLIENTS, Rounds.SECONDS, Baseline.transfers(books.database(), Books.ACCOUNTS));
        Chart chart = new Chart();
        try (Table table = new Table(
                "Single transfers",
                "accounts",
                "baseline /s",
                "Purser /s",
                "ratio",
                "p50 ms",
                "p99 ms",
                "baseline p99 ms")) {
            for (int accounts : List.of(10, 50, Books.ACCOUNTS)) {
                List<Series> rivals = Rounds.loads(
                        Rounds.COUNT,
                        List.of(
                                () -> books.run(
                                        Rig.CLIENTS, Rounds.SECONDS, Baseline.transfers(books.database(), accounts)),
                                () -> books.run(Rig.CLIENTS, Rounds.SECONDS, books.transfers(accounts))));
                Series baseline = rivals.get(0);
                Series purser = rivals.get(1).noneFailed();
                table.row(
                        accounts,
                        baseline.rateWithRange(),
                        purser.rateWithRange(),
                        purser.rate() / baseline.rate(),
                        purser.millis(50),
                        purser.millis(99),
                        baseline.millis(99));
                chart.add(accounts + " accounts: plain JDBC", baseline.rate(), false);
                chart.add("Purser over HTTP", purser.rate(), true);
            }
        }
        chart.write("Transfers a second, " + Rig.CLIENTS + " clients", Rig.RESULTS.resolve("transfers.svg"));
        Rig.profile(
                "transfers",
                () -> System.out.println("Profiled at "
                        + books.run(Rig.CLIENTS, 20, books.transfers(Books.ACCOUNTS))
                                .rate() + " a second"));
    }
}
