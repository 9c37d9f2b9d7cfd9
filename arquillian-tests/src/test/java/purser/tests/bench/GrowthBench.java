package purser.tests.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Instant;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import purser.tests.support.Api;
import purser.tests.support.EarVariant;

/** The same work on a journal of 100,000 entries and on one of 1,000,000. */
@Order(4)
class GrowthBench {

    private static final double SECONDS = 0.5;
    private static final int TRANSFERS_A_MONTH = 5000;
    private static final YearMonth LAST_MONTH = YearMonth.of(2025, 12);
    private static final String MONTH = "since=" + LAST_MONTH.atDay(1) + "&through=" + LAST_MONTH.atEndOfMonth();

    @Test
    void aMillionEntriesAgainstATenthOfThat() throws IOException {
        try (EarVariant smallEar = Rig.variant("small");
                EarVariant largeEar = Rig.variant("large");
                Table table = new Table("Growth", "work", "100,000 entries, ms", "1,000,000 entries, ms", "ratio")) {
            Books small = Rig.deploy(smallEar);
            Books large = Rig.deploy(largeEar);
            Map<Books, Instant> middles = Map.of(small, fill(small, 50_000), large, fill(large, 500_000));
            List<Books> both = List.of(small, large);

            reconciliation(table, small, large);
            whole(
                    table,
                    "journal export",
                    both,
                    books -> assertThat(books.api()
                                    .exchange(
                                            "GET",
                                            "/exports/journal.csv",
                                            BodyPublishers.noBody(),
                                            BodyHandlers.discarding())
                                    .statusCode())
                            .isEqualTo(200));
            single(
                    table,
                    "balance",
                    both,
                    books -> books.gets(Books.ACCOUNTS, pair -> "api/v1/accounts/" + pair.from()));
            single(
                    table,
                    "balance as of an instant",
                    both,
                    books -> books.gets(
                            Books.ACCOUNTS, pair -> "api/v1/accounts/" + pair.from() + "?asOf=" + middles.get(books)));
            single(
                    table,
                    "statement page",
                    both,
                    books -> books.gets(
                            Books.ACCOUNTS,
                            pair -> "api/v1/accounts/" + pair.from() + "/entries?limit=25&from=" + middles.get(books)));
            bookkeeping(table, both);
            single(table, "transfer", both, books -> books.transfers(Books.ACCOUNTS));
            both.forEach(Books::reconcile);
        }
    }

    /** The small ledger is reconciled ten times over, so that both runs meet the machine's noise for equally long. */
    private static void reconciliation(Table table, Books small, Books large) {
        small.reconcile();
        List<List<Double>> seconds = Rounds.alternate(
                2 * Rounds.COUNT,
                List.of(
                        () -> Rounds.seconds(() -> IntStream.range(0, 10).forEach(run -> small.reconcile())) / 10,
                        () -> Rounds.seconds(large::reconcile)));
        row(table, "reconciliation", 1000 * Rounds.median(seconds.get(0)), 1000 * Rounds.median(seconds.get(1)));
    }

    private static void bookkeeping(Table table, List<Books> both) {
        single(
                table,
                "search by account and month",
                both,
                books -> books.gets(Books.ACCOUNTS, pair -> "api/v1/transfers?account=" + pair.from() + "&" + MONTH));
        whole(
                table,
                "search for text that no transfer has",
                both,
                books -> books.api().get("/transfers?q=absent").expect(200));
        String trial = "reports/trial-balance?" + MONTH;
        whole(
                table,
                "a month's trial balance, no closing",
                both,
                books -> books.api().get("/" + trial).expect(200));
        for (Books books : both) {
            Api.as("admin")
                    .at(books.site())
                    .post(
                            "/closings",
                            Map.of("through", LAST_MONTH.atDay(1).minusDays(1).toString()))
                    .expect(201);
        }
        single(table, "the same after a closing", both, books -> books.gets(Books.ACCOUNTS, pair -> "api/v1/" + trial));
    }

    /** The larger ledger has more months, not fuller ones. Gives the time of the journal's middle. */
    private static Instant fill(Books books, int transfers) {
        for (int left = transfers - Books.ACCOUNTS; left > 0; left -= 100_000) {
            int last = left - 1;
            books.importTransfers(
                    Math.min(left, 100_000),
                    row -> LAST_MONTH
                            .minusMonths((last - row) / TRANSFERS_A_MONTH)
                            .atDay(28 - (last - row) % TRANSFERS_A_MONTH * 28 / TRANSFERS_A_MONTH));
        }
        books.awaitSealer();
        // Now, so that the database does not do it in the middle of a run.
        books.database().update("vacuum analyze");
        books.database().update("checkpoint");
        return Instant.EPOCH.plus(
                books.database()
                        .number(
                                "select (extract(epoch from posted_at) * 1000000)::bigint from transfer order by posted_at offset ? limit 1",
                                transfers / 2),
                ChronoUnit.MICROS);
    }

    private static void whole(Table table, String name, List<Books> both, Consumer<Books> work) {
        work.accept(both.get(0));
        List<List<Double>> seconds = Rounds.alternate(
                Rounds.COUNT,
                both.stream()
                        .<Supplier<Double>>map(books -> () -> Rounds.seconds(() -> work.accept(books)))
                        .toList());
        row(table, name, 1000 * Rounds.median(seconds.get(0)), 1000 * Rounds.median(seconds.get(1)));
    }

    private static void single(Table table, String name, List<Books> both, Function<Books, Load.Clients> work) {
        List<Supplier<Load.Result>> rivals = both.stream()
                .<Supplier<Load.Result>>map(books -> () -> Load.run(1, SECONDS, work.apply(books)))
                .toList();
        Rounds.loads(2 * Rounds.COUNT, rivals);
        List<Series> measured = Rounds.loads(2 * Rounds.COUNT, rivals);
        row(
                table,
                name,
                measured.get(0).noneFailed().millis(50),
                measured.get(1).noneFailed().millis(50));
    }

    private static void row(Table table, String name, double small, double large) {
        table.row(name, small, large, large / small);
    }
}
