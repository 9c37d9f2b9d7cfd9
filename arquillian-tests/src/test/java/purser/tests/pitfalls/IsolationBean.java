package purser.tests.pitfalls;

import jakarta.annotation.Resource;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import jakarta.transaction.UserTransaction;
import java.sql.Connection;
import purser.tests.support.Levels;

/** Bean-managed transactions that ask for Serializable on the connection, debit, and roll back. */
@Stateless
@TransactionManagement(TransactionManagementType.BEAN)
public class IsolationBean {
    @Inject
    private Purses purses;

    @Resource
    private UserTransaction transaction;

    public void setLevelAfterDebitAndRollBack(Move move) throws Exception {
        transaction.begin();
        try (Connection connection = purses.connect()) {
            purses.debit(move);
            connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
        } finally {
            transaction.rollback();
        }
    }

    /** Returns the level that was in force. */
    public String setLevelBeforeDebitAndRollBack(Move move) throws Exception {
        transaction.begin();
        try (Connection connection = purses.connect()) {
            connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
            purses.debit(move);
            return Levels.inForce(connection);
        } finally {
            transaction.rollback();
        }
    }
}
