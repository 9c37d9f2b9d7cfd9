package purser.tests.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.stream.IntStream;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import purser.tests.support.Accounts;
import purser.tests.support.Database;
import purser.tests.support.EarVariant;
import purser.tests.support.Suite;

/** By PostgreSQL's own count of the rows that it has read. */
@ArquillianTest
@Tag("postgresql-only")
class KeptPlansIT {

    private static final int FIRST = 15_000;
    private static final int LATER = 1_000;

    @Test
    void aLaterImportDoesNotScanWhatTheFirstHasPosted() {
        // Every statement keeps its first plan, and a later import must meet the connection of an earlier one.
        Database database = Database.fresh();
        database.update(
                "do $$ begin execute format('alter database %I set plan_cache_mode = force_generic_plan', current_database()); end $$");
        try (EarVariant ear = new EarVariant("plans", database.with("prepareThreshold=1"), Suite.SERVER)
                .edit("jboss-app.xml", xml -> xml.replace(">24<", ">2<"))
                .deploy()) {
            database.update("alter table transfer set (autovacuum_enabled = false)");
            post(ear, FIRST);
            long before = scannedOnceSealed(database, FIRST);

            IntStream.range(0, 4).forEach(run -> post(ear, LATER));

            assertThat(scannedOnceSealed(database, FIRST + 4 * LATER) - before).isLessThan(FIRST);
        }
    }

    private static void post(EarVariant ear, int rows) {
        Accounts accounts = new Accounts(ear.api("operator"));
        String file = BulkWorkIT.rows(rows, accounts.withOverdraft("EUR"), accounts.open("EUR"), "");
        accounts.api().upload("/imports/transfers", file).expect(200);
    }

    /** A connection reports its counts a little later, and all together. */
    private static long scannedOnceSealed(Database database, int transfers) {
        await().atMost(Duration.ofMinutes(2))
                .until(() -> database.number("select n_tup_ins from pg_stat_user_tables where relname = 'seal'")
                        >= transfers);
        return database.number("select seq_tup_read from pg_stat_user_tables where relname = 'transfer'");
    }
}
