package purser.tests.pitfalls;

import jakarta.ejb.EJB;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;

/** Required methods that call another bean. */
@Stateless
public class WorkflowBean {
    @Inject
    private Purses purses;

    @EJB
    private StepBean steps;

    public void moveWithRequiresNewDebit(Move move) {
        steps.debitInNewTransaction(move);
        purses.credit(move);
    }

    public void moveWithMandatoryDebit(Move move) {
        steps.debit(move);
        purses.credit(move);
    }

    public String moveAndCatchRollbackOnly(Move move) {
        moveWithMandatoryDebit(move);
        try {
            steps.failReceiptAndMarkRollback();
            return "moved";
        } catch (Declined e) {
            return "moved, no receipt";
        }
    }

    public String moveAndCatchPlainRefusal(Move move) {
        moveWithMandatoryDebit(move);
        try {
            steps.failReceipt();
            return "moved";
        } catch (Declined e) {
            return "moved, no receipt";
        }
    }
}
