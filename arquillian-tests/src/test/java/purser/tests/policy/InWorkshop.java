package purser.tests.policy;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.UserTransaction;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.naming.InitialContext;
import javax.naming.NamingException;

/** The rules are interfaces, so that one deployment can run several sets of them. This is what they work with. */
interface InWorkshop {
    default <T> T bean(Class<T> type) {
        return CDI.current().select(type).get();
    }

    default Workbench bench() {
        return bean(Workbench.class);
    }

    default Tallies tallies() {
        return bean(Tallies.class);
    }

    default <T> T lookUp(String name, Class<T> type) {
        try {
            return type.cast(InitialContext.doLookup(name));
        } catch (NamingException e) {
            throw new IllegalStateException(e);
        }
    }

    default TransactionSynchronizationRegistry registry() {
        return lookUp("java:comp/TransactionSynchronizationRegistry", TransactionSynchronizationRegistry.class);
    }

    /** Runs the work in a transaction of the test's own, and rolls that back. */
    default <T> T inCallersTransaction(Supplier<T> work) throws Exception {
        UserTransaction transaction = bean(UserTransaction.class);
        transaction.begin();
        try {
            return work.get();
        } finally {
            transaction.rollback();
        }
    }

    /** Runs the work as the commit begins, which is when JPA flushes. */
    default boolean atCommit(Runnable work) {
        registry().registerInterposedSynchronization(new Synchronization() {
            @Override
            public void beforeCompletion() {
                work.run();
            }

            @Override
            public void afterCompletion(int status) {}
        });
        return true;
    }

    default boolean markRollback() {
        registry().setRollbackOnly();
        return true;
    }

    /** Raises the tally by 1, and loses to a transaction that raises it by 100 if {@code contested}. */
    default int raise(String tally, boolean contested) {
        tallies().read(tally);
        if (contested) {
            bench().apart(() -> tallies().add(tally, 100));
        }
        return tallies().add(tally, 1);
    }

    default void await(BooleanSupplier condition) {
        for (int i = 0; !condition.getAsBoolean(); i++) {
            assertThat(i).as("polls before the condition held").isLessThan(2000);
            LockSupport.parkNanos(10_000_000);
        }
    }
}
