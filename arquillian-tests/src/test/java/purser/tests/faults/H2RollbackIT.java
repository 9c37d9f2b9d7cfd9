package purser.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.h2.engine.IsolationLevel;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.tx.Transaction;
import org.h2.mvstore.tx.TransactionStore;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import purser.tests.support.Build;

/** Steps through the race that RepairH2 closes, on the H2 that the EAR carries and on H2 as published. */
@Tag("h2-only")
class H2RollbackIT {

    @Test
    void theEarsH2KeepsACommitThatCameDuringARivalsRollback(@TempDir Path folder) throws Exception {
        Path jar = folder.resolve("h2.jar");
        try (FileSystem ear = FileSystems.newFileSystem(Build.ear())) {
            Files.copy(ear.getPath("lib/h2.jar"), jar);
        }
        URL[] path = {
            jar.toUri().toURL(), Build.jarOf(CommitDuringRollback.class).toUri().toURL()
        };
        try (URLClassLoader shipped = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Supplier<?> race = (Supplier<?>) shipped.loadClass(CommitDuringRollback.class.getName())
                    .getConstructor()
                    .newInstance();

            assertThat(race.get()).isEqualTo("committed by the rival");
        }
    }

    @Test
    void h2AsPublishedLosesThatCommitSoTheRepairIsStillNeeded() {
        assertThat(new CommitDuringRollback().get()).isEqualTo("before");
    }

    /** Gives the row's last value. H2 calls a rollback's listener just after it has restored, and so unlocked, a row. */
    public static class CommitDuringRollback implements Supplier<Object> {

        @Override
        public Object get() {
            try (MVStore file = MVStore.open(null)) {
                TransactionStore store = new TransactionStore(file);
                store.init();
                commit(store, "before");
                AtomicBoolean first = new AtomicBoolean(true);
                Transaction refused = store.begin(
                        (map, key, undone, restored) -> {
                            if (first.getAndSet(false)) {
                                commit(store, "committed by the rival");
                                file.commit();
                            }
                        },
                        0,
                        0,
                        IsolationLevel.READ_COMMITTED);
                refused.openMap("accounts").lock("row");
                refused.rollback();
                return store.begin().openMap("accounts").get("row");
            }
        }

        private static void commit(TransactionStore store, String value) {
            Transaction transaction = store.begin();
            transaction.openMap("accounts").put("row", value);
            transaction.commit();
        }
    }
}
