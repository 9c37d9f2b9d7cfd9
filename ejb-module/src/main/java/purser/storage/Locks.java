package purser.storage;

import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.TypedQuery;
import java.sql.Statement;
import java.time.Duration;
import org.hibernate.LockMode;
import org.hibernate.query.SelectionQuery;

/** Row locks with a limit on the wait. */
public final class Locks {

    /** A plan that was made while a table was tiny would otherwise scan all of it later. */
    private static final String KEPT_PLANS =
            "; set local plan_cache_mode = force_generic_plan; set local enable_seqscan = off; set local jit = off";

    private Locks() {}

    /** The limit is the whole query's, in whole seconds. Hibernate ignores JPA's lock timeout on PostgreSQL. */
    public static <T> TypedQuery<T> forUpdate(TypedQuery<T> query, Duration longestWait) {
        return query.setLockMode(LockModeType.PESSIMISTIC_WRITE)
                .setHint("jakarta.persistence.query.timeout", Math.toIntExact(longestWait.toMillis()));
    }

    /** Leaves out the rows that another transaction has locked. */
    public static <T> TypedQuery<T> forUpdateUnlessLocked(TypedQuery<T> query) {
        query.unwrap(SelectionQuery.class).setHibernateLockMode(LockMode.UPGRADE_SKIPLOCKED);
        return query;
    }

    /**
     * For a transaction that others queue behind, and that finds all its rows by key. From here on it fails rather than wait
     * long for any lock, and spends no time on planning. H2 has such a limit only for a whole session.
     */
    public static void keepBrief(EntityManager entities, Duration longestWait) {
        if (Database.of(entities) == Database.POSTGRESQL) {
            Jdbc.run(entities, connection -> {
                try (Statement statement = connection.createStatement()) {
                    statement.execute("set local lock_timeout = " + longestWait.toMillis() + KEPT_PLANS);
                }
            });
        }
    }
}
