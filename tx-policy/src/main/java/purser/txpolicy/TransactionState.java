package purser.txpolicy;

import jakarta.ejb.EJBException;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.naming.NamingException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** What is known of one transaction. It lives in that transaction's registry, so it is suspended and ends with it. */
final class TransactionState implements Synchronization {
    private static final Object KEY = new Object();

    /** The first bean method seen in the transaction. */
    private final MethodPolicy first;

    /** Each data source has a connection of its own to set the level on. */
    private final List<DataSource> atLevel = new CopyOnWriteArrayList<>();

    private volatile @Nullable Object serverTransaction = WildFly.transaction();
    private volatile @Nullable Isolation level;
    private volatile @Nullable MethodPolicy levelDeclaredBy;
    private volatile TransactionOutcome outcome = TransactionOutcome.OPEN;
    private volatile boolean rollbackClaimed;

    private TransactionState(MethodPolicy first) {
        this.first = first;
    }

    static @Nullable TransactionState current(TransactionSynchronizationRegistry registry) {
        return (TransactionState) registry.getResource(KEY);
    }

    static TransactionState attach(TransactionSynchronizationRegistry registry, MethodPolicy method) {
        TransactionState state = new TransactionState(method);
        registry.putResource(KEY, state);
        try {
            registry.registerInterposedSynchronization(state);
        } catch (IllegalStateException notActive) {
            state.afterCompletion(registry.getTransactionStatus());
        }
        return state;
    }

    /** Sets the method's level on its data source, and refuses the method if another is in force. */
    void require(MethodPolicy method, Isolation wanted, Database database) {
        Isolation settled = level;
        MethodPolicy settledBy = levelDeclaredBy;
        if (settled != null && settledBy != null && settled != wanted) {
            throw new IsolationConflictException(
                    method, wanted, settled.label(), "declared by " + settledBy.qualifiedName());
        }
        try {
            DataSource dataSource = database.dataSource();
            if (!atLevel.contains(dataSource)) {
                refuseAnother(method, wanted, database.setLevelIfUnused(wanted, serverTransaction));
                atLevel.add(dataSource);
            }
        } catch (SQLException | NamingException e) {
            throw new EJBException(
                    wanted.label() + " could not be set on " + database + " for " + method.qualifiedName(), e);
        }
        if (settled == null) {
            levelDeclaredBy = method;
            level = wanted;
        }
    }

    private void refuseAnother(MethodPolicy method, Isolation wanted, String inForce) {
        if (!inForce.equals(wanted.label())) {
            String worker = first.equals(method) ? "its caller" : first.qualifiedName();
            throw new IsolationConflictException(method, wanted, inForce, "at which " + worker + " has begun work");
        }
    }

    /** True for the first to ask. */
    boolean claimRollback() {
        boolean unclaimed = !rollbackClaimed;
        rollbackClaimed = true;
        return unclaimed;
    }

    @Nullable
    Isolation level() {
        return level;
    }

    TransactionOutcome outcome() {
        return outcome;
    }

    @Override
    public void beforeCompletion() {}

    @Override
    public void afterCompletion(int status) {
        TransactionOutcome reported = TransactionOutcome.of(status);
        // Narayana reports a one-phase XA commit that the database refused as committed.
        outcome = reported != TransactionOutcome.COMMITTED
                ? reported
                : WildFly.commitFailure(serverTransaction)
                        .map(failure -> Failures.isConflict(failure)
                                ? TransactionOutcome.ROLLED_BACK
                                : TransactionOutcome.UNKNOWN)
                        .orElse(reported);
        // A trace keeps this object, and must not keep the transaction's persistence context with it.
        serverTransaction = null;
        Counters.ended(outcome);
    }
}
