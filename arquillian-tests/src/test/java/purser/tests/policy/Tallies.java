package purser.tests.policy;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.UUID;
import javax.sql.DataSource;
import purser.tests.support.Engine;
import purser.tests.support.Levels;

/** The workshop's one table, and what the database says about the current connection. */
@ApplicationScoped
public class Tallies {
    static final String DATA_SOURCE = "java:app/jdbc/workshop";

    @Resource(lookup = DATA_SOURCE)
    private DataSource dataSource;

    /** The name of a new tally at zero. */
    public String create() {
        return create(UUID.randomUUID().toString());
    }

    public String create(String name) {
        sql("insert into tally values (?, 0)", name);
        return name;
    }

    public int add(String name, int amount) {
        sql("update tally set amount = amount + " + amount + " where name = ?", name);
        return amount;
    }

    public int read(String name) {
        return Integer.parseInt(sql("select amount from tally where name = ?", name));
    }

    public String level() {
        return Levels.inForce(dataSource);
    }

    public String session() {
        return ask("select pg_backend_pid()", "select session_id()");
    }

    public String ask(String onPostgreSql, String onH2) {
        return sql(Engine.current() == Engine.POSTGRESQL ? onPostgreSql : onH2);
    }

    /** A query's first value. */
    public String sql(String sql, String... parameters) {
        try (Connection connection = dataSource.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setString(i + 1, parameters[i]);
            }
            ResultSet result = statement.execute() ? statement.getResultSet() : null;
            return result != null && result.next() ? result.getString(1) : "";
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
