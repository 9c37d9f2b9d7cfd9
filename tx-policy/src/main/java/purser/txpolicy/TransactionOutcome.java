package purser.txpolicy;

import jakarta.transaction.Status;

/** How a transaction ended. */
public enum TransactionOutcome {
    OPEN,
    COMMITTED,
    ROLLED_BACK,
    /** The transaction manager could not tell, as when the connection broke during the commit. */
    UNKNOWN;

    static TransactionOutcome of(int status) {
        return switch (status) {
            case Status.STATUS_COMMITTED -> COMMITTED;
            case Status.STATUS_ROLLEDBACK, Status.STATUS_ROLLING_BACK, Status.STATUS_MARKED_ROLLBACK -> ROLLED_BACK;
            default -> UNKNOWN;
        };
    }
}
