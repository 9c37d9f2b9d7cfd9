package purser.storage;

import jakarta.persistence.EntityManager;
import java.sql.Connection;
import java.sql.SQLException;
import org.hibernate.engine.spi.SessionImplementor;

/**
 * Runs plain JDBC on the connection of the current transaction. Changes to entities are not flushed first. A failure
 * leaves as an unchecked exception, so that it rolls back.
 */
public final class Jdbc {

    @FunctionalInterface
    public interface Work {
        void run(Connection connection) throws SQLException;
    }

    @FunctionalInterface
    public interface Question<T> {
        T ask(Connection connection) throws SQLException;
    }

    private Jdbc() {}

    public static void run(EntityManager entities, Work work) {
        call(entities, connection -> {
            work.run(connection);
            return true;
        });
    }

    public static <T> T call(EntityManager entities, Question<T> question) {
        SessionImplementor session = entities.unwrap(SessionImplementor.class);
        return session.doReturningWork(connection -> {
            try {
                return question.ask(connection);
            } catch (SQLException e) {
                throw session.getJdbcServices().getSqlExceptionHelper().convert(e, "A statement failed");
            }
        });
    }
}
