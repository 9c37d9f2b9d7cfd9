package purser.txpolicy;

import jakarta.ejb.ApplicationException;
import org.jspecify.annotations.Nullable;

/** The work failed for a passing reason, which the message names in words fit for a user. */
@ApplicationException(rollback = true)
public class TryAgainException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public TryAgainException(String message) {
        super(message);
    }

    public TryAgainException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
