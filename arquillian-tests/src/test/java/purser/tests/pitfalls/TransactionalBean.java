package purser.tests.pitfalls;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;

/** A CDI bean, where checked exceptions commit just as they do in an EJB. */
@ApplicationScoped
public class TransactionalBean {
    @Inject
    private Purses purses;

    @Transactional
    public void throwChecked(Move move) throws Declined {
        purses.debit(move);
        throw new Declined();
    }

    @Transactional(rollbackOn = Declined.class)
    public void throwCheckedWithRollbackOn(Move move) throws Declined {
        purses.debit(move);
        throw new Declined();
    }
}
