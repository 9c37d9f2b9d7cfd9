package purser.tests.pitfalls;

import jakarta.ejb.ApplicationException;

/** A checked business exception, which by itself rolls nothing back. */
public class Declined extends Exception {
    private static final long serialVersionUID = 1L;

    @ApplicationException(rollback = true)
    public static class WithRollback extends Declined {
        private static final long serialVersionUID = 1L;
    }
}
