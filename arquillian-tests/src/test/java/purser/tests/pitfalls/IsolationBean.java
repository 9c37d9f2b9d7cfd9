package purser.tests.pitfalls;

import jakarta.annotation.Resource;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import jakarta.transaction.UserTransaction;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import purser.tests.support.Engine;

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
            return level(connection);
        } finally {
            transaction.rollback();
        }
    }

    /** Asks the database, because the pool answers {@code getTransactionIsolation()} from its cache. */
    static String level(Connection connection) throws SQLException {
        String sql = Engine.current() == Engine.H2
                ? "select isolation_level from information_schema.sessions where session_id = session_id()"
                : "select upper(current_setting('transaction_isolation'))";
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            result.next();
            return result.getString(1);
        }
    }
}
