package purser.txpolicy;

import jakarta.ejb.ApplicationException;

/** A method declares another level than its transaction has. That is a fault in the assembly, so it rolls back. */
@ApplicationException(rollback = true)
public class IsolationConflictException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    IsolationConflictException(MethodPolicy method, Isolation declared, String inForce, String origin) {
        super(method.qualifiedName() + " declares " + declared.label() + ", but its transaction runs at " + inForce
                + ", " + origin + ". A transaction has one level: declare the same for both, or use RequiresNew.");
    }
}
