package purser.storage;

import jakarta.persistence.EntityManager;
import java.sql.Statement;
import java.util.Collection;

/**
 * PostgreSQL keeps a prepared statement's plan until it next analyses the table. A plan that was made while the table was
 * tiny compares every row with every key, which takes minutes once an import has filled the table.
 */
public final class Plans {

    /** From here on, planning costs little beside the query. */
    private static final int MANY_KEYS = 500;

    private Plans() {}

    /** Before a query for these keys. If they are many, it is planned for the tables as they are now. */
    public static void renewFor(EntityManager entities, Collection<?> keys) {
        if (keys.size() >= MANY_KEYS && Database.of(entities) == Database.POSTGRESQL) {
            Jdbc.run(entities, connection -> {
                try (Statement statement = connection.createStatement()) {
                    statement.execute("discard plans");
                }
            });
        }
    }
}
