package purser.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import purser.tests.support.Api;
import purser.tests.support.Database;
import purser.tests.support.PostgresProcess;
import purser.tests.support.ServerProcess;

/** Follows docs/backup.md. */
class BackupFault {
    private static final String H2_FILE = "data/purser/ledger.mv.db";

    @Test
    void h2FileCopiedFromAStoppedServerRestoresOnANewOne() throws Exception {
        try (ServerProcess old = new ServerProcess("faults/backup-h2/old");
                ServerProcess restored = new ServerProcess("faults/backup-h2/restored");
                Load load = new Load(old.start().api("operator"))) {
            load.awaitTransfers(200);
            load.finishAndCheck(old.api("operator"));
            old.stop();

            Path copy = restored.base().folder().resolve(H2_FILE);
            Files.createDirectories(copy.getParent());
            Files.copy(old.base().folder().resolve(H2_FILE), copy);
            assertRestored(restored.start().api("operator"), load, load.acknowledged());
        }
    }

    @Test
    void postgresDumpTakenUnderLoadRestoresAConsistentLedger() throws Exception {
        InstalledPostgres installed = InstalledPostgres.find();
        try (PostgresProcess postgres = PostgresProcess.from(installed, "faults/backup-postgresql/postgres");
                ServerProcess server = new ServerProcess("faults/backup-postgresql/server")) {
            Database live = postgres.createDatabase("purser");
            Api api = server.environment(live.variables(false)).start().api("operator");
            String dump = server.base().folder().resolve("purser.dump").toString();
            try (Load load = new Load(api)) {
                load.awaitTransfers(200);
                Set<Payment> beforeDump = load.acknowledged();
                Tool.run(installed.program("pg_dump"), "--format=custom", "--file=" + dump, address(live));
                load.awaitTransfers(50);
                load.finishAndCheck(api);
                server.stop();

                Database restored = postgres.createDatabase("restored");
                Tool.run(
                        installed.program("pg_restore"),
                        "--single-transaction",
                        "--no-owner",
                        "--dbname=" + address(restored),
                        dump);
                server.environment(restored.variables(false)).start();
                assertThat(load.bank.postedKeys(api))
                        .hasSizeLessThan(load.acknowledged().size());
                assertRestored(api, load, beforeDump);
            }
        }
    }

    /** The copy is whole, still knows its keys, and takes new transfers. */
    private static void assertRestored(Api api, Load load, Set<Payment> beforeBackup) {
        Set<String> keys = Set.copyOf(load.bank.postedKeys(api));
        List<Payment> kept = load.acknowledged().stream()
                .filter(payment -> keys.contains(payment.key()))
                .toList();
        assertThat(kept).containsAll(beforeBackup);
        kept.stream().limit(50).forEach(payment -> payment.send(api).expect(201));
        load.bank.assertHoldsExactly(api, kept);
        Bank.open(api).assertHoldsExactly(api, List.of());
    }

    private static String address(Database database) {
        return database.url().substring("jdbc:".length()) + "?user=" + database.user();
    }
}
