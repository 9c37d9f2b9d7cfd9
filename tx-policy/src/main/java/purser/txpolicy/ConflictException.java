package purser.txpolicy;

import jakarta.ejb.ApplicationException;

/**
 * Carries a serialization failure or deadlock to the retry loop that is waiting for it. As a system exception it would
 * make the container log a stack trace for each bean on the way, and discard that bean's instance.
 */
@ApplicationException(rollback = true)
final class ConflictException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ConflictException(Exception cause) {
        super(FailureKind.CONFLICT.message(), cause, true, false);
    }
}
