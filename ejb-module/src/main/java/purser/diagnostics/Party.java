package purser.diagnostics;

import jakarta.ejb.EJBException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import purser.txpolicy.Failures;

/** One of two interleaved transactions. Its thread takes steps from a queue, inside a call to {@link IsolationLab}. */
public final class Party {
    static final ScratchRows.Action COMMIT = new End();
    static final ScratchRows.Action ROLL_BACK = new End();

    private final String run;
    private final LockMonitor monitor;
    private final long deadline;
    private final BlockingQueue<ScratchRows.Action> steps = new LinkedBlockingQueue<>();
    private final List<Integer> results = new CopyOnWriteArrayList<>();
    /** Starts at one, for beginning the transaction. */
    private final AtomicInteger unfinishedSteps = new AtomicInteger(1);

    private volatile int session;
    private volatile boolean ended;
    private volatile @Nullable Exception failure;

    Party(String run, LockMonitor monitor, long deadline) {
        this.run = run;
        this.monitor = monitor;
        this.deadline = deadline;
    }

    /** The body of the party's thread. The lab's call returns only once the container has ended the transaction. */
    void runIn(Consumer<Party> lab) {
        try {
            lab.accept(this);
        } catch (RuntimeException e) {
            failure = e;
        } finally {
            ended = true;
        }
    }

    /** Takes steps until told to end or out of time, and returns whether to commit. */
    boolean serve(DataSource dataSource) {
        try (Connection connection = dataSource.getConnection()) {
            ScratchRows rows = new ScratchRows(connection, run);
            session = monitor.sessionOf(connection);
            while (true) {
                unfinishedSteps.decrementAndGet();
                ScratchRows.Action step = steps.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
                if (step == null) {
                    failure = Interleaving.outOfTime();
                    return false;
                }
                if (step instanceof End) {
                    return step.equals(COMMIT);
                }
                results.add(step.on(rows));
            }
        } catch (SQLException e) {
            failure = e;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            failure = e;
        }
        return false;
    }

    void give(ScratchRows.Action step) {
        unfinishedSteps.incrementAndGet();
        steps.add(step);
    }

    boolean isBusy() {
        return !ended && unfinishedSteps.get() > 0;
    }

    boolean hasEnded() {
        return ended;
    }

    int session() {
        return session;
    }

    int result(int step) {
        return results.get(step);
    }

    /** Any failure but a conflict spoils the measurement, so it is thrown. */
    boolean wasAborted() {
        Exception failed = failure;
        if (failed != null && !Failures.isConflict(failed)) {
            throw Failures.temporary(failed).<RuntimeException>map(e -> e).orElseGet(() -> new EJBException(failed));
        }
        return failed != null;
    }

    private static final class End implements ScratchRows.Action {
        @Override
        public int on(ScratchRows rows) {
            throw new IllegalStateException("The container ends a transaction, not a statement");
        }
    }
}
