package purser.diagnostics;

import jakarta.ejb.EJBException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import javax.sql.DataSource;

/** One run's rows in {@code diagnostic_row}. Plain JDBC, so that no persistence context answers for the database. */
record ScratchRows(Connection connection, String run) {
    static final String DATA_SOURCE = "java:app/jdbc/purser";

    interface Action {
        int on(ScratchRows rows) throws SQLException;
    }

    static int use(DataSource dataSource, String run, Action action) {
        try (Connection connection = dataSource.getConnection()) {
            return action.on(new ScratchRows(connection, run));
        } catch (SQLException e) {
            throw new EJBException(e);
        }
    }

    int insert(int id, int amount) throws SQLException {
        return execute("insert into diagnostic_row (id, amount, run) values (?, ?, ?)", id, amount);
    }

    int write(int id, int amount) throws SQLException {
        return execute("update diagnostic_row set amount = ? where id = ? and run = ?", amount, id);
    }

    int read(int id) throws SQLException {
        return execute("select amount from diagnostic_row where id = ? and run = ?", id);
    }

    int count(int id) throws SQLException {
        return execute("select count(*) from diagnostic_row where id = ? and run = ?", id);
    }

    int sum() throws SQLException {
        return execute("select sum(amount) from diagnostic_row where run = ?");
    }

    int delete() throws SQLException {
        return execute("delete from diagnostic_row where run = ?");
    }

    /** The run is always the last parameter. Returns a query's one number, or the count of changed rows. */
    private int execute(String sql, int... parameters) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setInt(i + 1, parameters[i]);
            }
            statement.setString(parameters.length + 1, run);
            return statement.execute() ? firstNumber(statement.getResultSet()) : statement.getUpdateCount();
        }
    }

    static int firstNumber(ResultSet result) throws SQLException {
        try (result) {
            result.next();
            return result.getInt(1);
        }
    }
}
