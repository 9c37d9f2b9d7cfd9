package purser.tests.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.as.controller.client.helpers.Operations;
import org.junit.jupiter.api.Test;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.EarVariant;
import purser.tests.support.Reply;
import purser.tests.support.Suite;

/** Large imports and exports, on a server with a 512 MB heap. */
@ArquillianTest
class BulkWorkIT {
    private static final String TRANSFERS = "/imports/transfers";
    private static final String HEADER = "reference,from,to,amount,memo\n";

    /** Narayana has begun to roll a transaction back, and has interrupted the thread that waits to do so. */
    private static final String TIMED_OUT = "ARJUNA012120";

    static String rows(int count, String from, String to, String memo) {
        return IntStream.range(0, count)
                .mapToObj(i -> String.join(",", to + "/" + i, from, to, "1.00", memo))
                .collect(Collectors.joining("\n", HEADER, "\n"));
    }

    @Test
    void anImportThatOutlastsItsTimeoutIsRefusedClearlyAndPostsNothing() throws Exception {
        try (EarVariant ear = new EarVariant("hasty")
                        .edit("jboss-ejb3.xml", xml -> xml.replace(">600<", ">3<"))
                        .deploy();
                Connection rival = ear.database().connect()) {
            Api api = ear.api("operator");
            Accounts accounts = new Accounts(api);
            String to = accounts.open("EUR");
            String file = rows(2001, accounts.withOverdraft("EUR"), to, "");
            long timeouts = timeoutsLogged();
            // The import writes its first 2,000 rows, then waits to learn whether the last reference is taken.
            rival.setAutoCommit(false);
            rival.createStatement()
                    .execute("insert into transfer (id, kind, reference, book_date, posted_at, posted_by)"
                            + " values (-1, 'IMPORT', '" + to + "/2000', current_date, current_timestamp, 'rival')");

            CompletableFuture<Reply> upload = CompletableFuture.supplyAsync(() -> api.upload(TRANSFERS, file));
            // On a slow machine the time can run out, and the import fail, before it waits.
            await().atMost(Duration.ofMinutes(1)).until(() -> timeoutsLogged() > timeouts || upload.isDone());
            rival.rollback();

            assertThat(upload.join().expect(503, "try-again").field("detail"))
                    .contains("timed out", "Nothing was stored");
            assertThat(upload.join().header("Retry-After")).isNotEmpty();
            assertThat(ear.database().number("select count(*) from transfer")).isZero();
            assertThat(accounts.balance(to)).isEqualTo("0.00");
            assertThat(Replies.column(api.get("/audit?action=import"), "outcome"))
                    .containsExactly("failed");
        }
    }

    @Test
    void aSlowDownloadHoldsNoTransaction() throws Exception {
        Accounts accounts = new Accounts();
        String to = accounts.open("EUR");
        // More rows than one fetch, and more bytes than the sockets between server and client can buffer.
        accounts.api()
                .upload(TRANSFERS, rows(2500, accounts.withOverdraft("EUR"), to, "€".repeat(1000)))
                .expect(200);

        try (RawRequest download = new RawRequest("GET", "/exports/journal.csv", 0)) {
            assertThat(download.answerUpTo("transferId,postedAt")).startsWith("HTTP/1.1 200");

            await().atMost(Duration.ofSeconds(30)).until(() -> runningTransactions() == 0);
            assertThat(download.answerUpTo(to + "/2499")).hasSizeGreaterThan(14_000_000);
        }
    }

    @Test
    void theBerkaBanksOrdersGiveItsExactBalancesOnce() throws IOException {
        String folder = System.getProperty("purser.berka", "");
        assumeFalse(folder.isEmpty(), "Set purser.berka to the folder of the Berka files");
        try (EarVariant ear = new EarVariant("berka").deploy()) {
            Api api = ear.api("operator");
            for (String subject : List.of("accounts", "transfers")) {
                Path file = Path.of(folder, subject + ".csv");
                String rows = String.valueOf(Files.readAllLines(file).size() - 1);
                Supplier<Reply> upload = uploadOf(api, subject, Files.readAllBytes(file));

                assertThat(upload.get().field("posted")).isEqualTo(rows);
                assertThat(Stream.of("posted", "skipped").map(upload.get()::field))
                        .containsExactly("0", rows);
            }

            assertThat(api.get("/exports/balances.csv").text().lines().sorted().toList())
                    .isEqualTo(Files.readAllLines(Path.of(folder, "balances.csv")).stream()
                            .sorted()
                            .toList());
            assertThat(api.get("/reconciliation").field("balanced")).isEqualTo("true");
        }
    }

    private static Supplier<Reply> uploadOf(Api api, String subject, byte[] file) {
        return () -> api.upload("/imports/" + subject, "text/csv", file).expect(200);
    }

    private static long runningTransactions() {
        return Suite.management()
                .execute(Operations.createReadAttributeOperation(
                        Operations.createAddress("subsystem", "transactions"), "number-of-inflight-transactions"))
                .asLong();
    }

    private static long timeoutsLogged() throws IOException {
        return new String(Files.readAllBytes(Suite.SERVER.log()), UTF_8)
                .lines()
                .filter(line -> line.contains(TIMED_OUT))
                .count();
    }
}
