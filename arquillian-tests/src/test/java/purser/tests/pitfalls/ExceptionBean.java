package purser.tests.pitfalls;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;

/** Required methods that fail between the debit and the credit. */
@Stateless
public class ExceptionBean {
    @Inject
    private Purses purses;

    @Resource
    private SessionContext context;

    public void throwChecked(Move move) throws Declined {
        purses.debit(move);
        throw new Declined();
    }

    public void markRollbackAndThrowChecked(Move move) throws Declined {
        purses.debit(move);
        context.setRollbackOnly();
        throw new Declined();
    }

    public void throwApplicationExceptionWithRollback(Move move) throws Declined {
        purses.debit(move);
        throw new Declined.WithRollback();
    }

    public boolean catchRuntimeException(Move move) {
        try {
            letRuntimeExceptionOut(move);
            return true;
        } catch (IllegalStateException e) {
            return false;
        }
    }

    public void letRuntimeExceptionOut(Move move) {
        purses.debit(move);
        purses.credit(move);
    }
}
