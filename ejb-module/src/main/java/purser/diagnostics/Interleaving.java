package purser.diagnostics;

import java.sql.SQLException;
import java.util.List;
import purser.txpolicy.TryAgainException;

/** Steps two transactions in a fixed order. It moves on when a step is done or the database says that it is blocked. */
final class Interleaving {
    private final ScratchRows committed;
    private final LockMonitor monitor;
    private final List<Party> parties;
    private final long deadline;
    private boolean blocked;

    Interleaving(ScratchRows committed, LockMonitor monitor, List<Party> parties, long deadline) {
        this.committed = committed;
        this.monitor = monitor;
        this.parties = parties;
        this.deadline = deadline;
    }

    static TryAgainException outOfTime() {
        return new TryAgainException(
                "The isolation run did not finish in time, because the database or its pool is too busy.");
    }

    /** The rows as seen from outside both transactions. */
    ScratchRows committed() {
        return committed;
    }

    /** A blocked party takes its further steps when it is let through. */
    void step(Party party, ScratchRows.Action action) throws SQLException, InterruptedException {
        settle();
        party.give(action);
    }

    private void settle() throws SQLException, InterruptedException {
        for (List<Party> busy = busy(); !busy.isEmpty(); busy = busy()) {
            if (monitor.allWait(committed.connection(), busy)) {
                blocked = true;
                return;
            }
            pause();
        }
    }

    private List<Party> busy() {
        return parties.stream().filter(Party::isBusy).toList();
    }

    /** Waits for both to end, and returns whether the database let both do so as scripted. */
    boolean finish() throws InterruptedException {
        while (!parties.stream().allMatch(Party::hasEnded)) {
            pause();
        }
        return parties.stream().filter(Party::wasAborted).toList().isEmpty();
    }

    Prevention prevention() {
        if (parties.stream().anyMatch(Party::wasAborted)) {
            return Prevention.ABORT;
        }
        return blocked ? Prevention.LOCK : Prevention.SNAPSHOT;
    }

    private void pause() throws InterruptedException {
        if (System.nanoTime() - deadline > 0) {
            throw outOfTime();
        }
        Thread.sleep(1);
    }
}
