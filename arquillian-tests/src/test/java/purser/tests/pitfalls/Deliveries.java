package purser.tests.pitfalls;

import jakarta.annotation.Resource;
import jakarta.ejb.EJBException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Handles a transfer message, failing after the debit on its first delivery, and tells the test how each ended. */
@ApplicationScoped
public class Deliveries {
    private final BlockingQueue<String> outcomes = new LinkedBlockingQueue<>();

    @Inject
    private Purses purses;

    @Resource
    private TransactionSynchronizationRegistry transactions;

    public void handle(Message message) {
        boolean inTransaction = transactions.getTransactionKey() != null;
        if (inTransaction) {
            transactions.registerInterposedSynchronization(new Outcome());
        }
        try {
            Move move = new Move(message.getStringProperty("source"), message.getStringProperty("target"));
            purses.debit(move);
            purses.credit(message.getJMSRedelivered() ? move : move.toNowhere());
        } catch (JMSException e) {
            throw new EJBException(e);
        } finally {
            if (!inTransaction) {
                outcomes.add("no transaction");
            }
        }
    }

    /** Waits until two deliveries have ended. */
    public List<String> nextTwo() throws InterruptedException {
        return Arrays.asList(outcomes.poll(1, TimeUnit.MINUTES), outcomes.poll(1, TimeUnit.MINUTES));
    }

    private final class Outcome implements Synchronization {
        @Override
        public void beforeCompletion() {}

        @Override
        public void afterCompletion(int status) {
            outcomes.add(status == Status.STATUS_COMMITTED ? "committed" : "rolled back");
        }
    }
}
