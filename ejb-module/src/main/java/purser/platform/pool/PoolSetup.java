package purser.platform.pool;

import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import javax.sql.DataSource;
import org.hibernate.SessionFactory;
import org.hibernate.SessionFactoryObserver;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.engine.jdbc.connections.spi.ConnectionProvider;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.integrator.spi.Integrator;
import org.hibernate.service.spi.SessionFactoryServiceRegistry;
import org.jspecify.annotations.Nullable;
import purser.storage.Database;

/**
 * Prepares a persistence unit's pool, or stops the deployment. Hibernate finds this class as a service, once for each
 * unit. It is listed before the migrations, whose commits must be safe behind a pooler too.
 */
public class PoolSetup implements Integrator {

    private static final String WAIT = "purser.pool.wait";

    private @Nullable WildFlyPool pool;

    @Override
    public void integrate(Metadata metadata, BootstrapContext bootstrap, SessionFactoryImplementor factory) {
        if (!factory.getProperties().containsKey(WAIT)) {
            // Another application's unit that can see Purser's classes keeps its pool as it is.
            return;
        }
        DataSource source = factory.getServiceRegistry()
                .requireService(ConnectionProvider.class)
                .unwrap(DataSource.class);
        ServerVersion.requireSupported(source.getClass());
        WildFlyPool found = new WildFlyPool(source);
        try {
            prepare(found, source, Database.of(metadata), factory);
        } catch (RuntimeException failure) {
            // Hibernate does not call disintegrate on the integrator that failed.
            found.restore();
            throw failure;
        }
        pool = found;
        Upkeep.join(this);
    }

    private static void prepare(
            WildFlyPool found, DataSource source, Database database, SessionFactoryImplementor factory) {
        if (database == Database.POSTGRESQL) {
            PostgresGuard guard = new PostgresGuard();
            found.listen(guard);
            found.limitLogin(Session.OPENING_WAIT);
            guard.requireWatching(source);
            factory.addObserver(new AfterMigration(guard));
        }
        found.dropOn(PoolSetup::isFatal);
        found.limitWait(Duration.parse(String.valueOf(factory.getProperties().get(WAIT))));
    }

    @Override
    public void disintegrate(SessionFactoryImplementor factory, SessionFactoryServiceRegistry registry) {
        Upkeep.leave(this);
        if (pool != null) {
            pool.restore();
        }
    }

    /**
     * SQL state class 08 is a broken connection, and 57P and 25P03 a session that PostgreSQL has ended. 25006 is a
     * standby: the next connection to the same address may reach the new primary. The 90… states are an H2 that has closed.
     */
    private static boolean isFatal(SQLException failure) {
        String state = Objects.requireNonNullElse(failure.getSQLState(), "");
        return state.matches("08.*|57P.*|25P0[34]|25006|90067|90098|90121");
    }

    /** A migration takes as long as it takes. */
    private record AfterMigration(PostgresGuard guard) implements SessionFactoryObserver {
        @Override
        public void sessionFactoryCreated(SessionFactory factory) {
            guard.limitWaits();
        }
    }
}
