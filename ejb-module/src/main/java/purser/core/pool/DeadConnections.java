package purser.core.pool;

import java.lang.System.Logger.Level;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.sql.SQLException;
import java.util.Objects;
import javax.sql.DataSource;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.engine.jdbc.connections.spi.ConnectionProvider;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.integrator.spi.Integrator;
import org.hibernate.service.spi.SessionFactoryServiceRegistry;

/**
 * Has WildFly drop a connection that the database has closed. A data source defined in jboss-app.xml cannot name an
 * exception sorter, and without one a connection that died inside a transaction stays in the pool for good, failing
 * every request that draws it. Hibernate finds this class as a service, once for each persistence unit.
 */
public class DeadConnections implements Integrator {

    private static final System.Logger LOG = System.getLogger(DeadConnections.class.getName());

    @Override
    public void integrate(Metadata metadata, BootstrapContext bootstrap, SessionFactoryImplementor factory) {
        DataSource source = factory.getServiceRegistry()
                .requireService(ConnectionProvider.class)
                .unwrap(DataSource.class);
        try {
            installSorter(source);
        } catch (ReflectiveOperationException e) {
            LOG.log(Level.WARNING, "This pool may keep dead connections; use the server's own data sources", e);
        }
    }

    @Override
    public void disintegrate(SessionFactoryImplementor factory, SessionFactoryServiceRegistry registry) {}

    /** SQL state class 08 is a broken connection, and 57P a PostgreSQL that has ended the session. */
    private static boolean isFatal(SQLException failure) {
        String state = Objects.requireNonNullElse(failure.getSQLState(), "");
        return state.startsWith("08") || state.startsWith("57P");
    }

    private static void installSorter(DataSource source) throws ReflectiveOperationException {
        Object pool = accessible(source.getClass(), "delegate").get(source);
        Field factoryField = accessible(pool.getClass(), "mcf");
        Object factory = factoryField.get(pool);
        // A data source that the server manages keeps the sorter that its operator chose.
        if (factoryField.getType().getMethod("getExceptionSorterClassName").invoke(factory) == null) {
            Field sorter = accessible(factoryField.getType(), "exceptionSorter");
            InvocationHandler onlyMethod = (proxy, method, arguments) -> isFatal((SQLException) arguments[0]);
            Class<?> type = sorter.getType();
            sorter.set(factory, Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, onlyMethod));
        }
    }

    private static Field accessible(Class<?> owner, String name) throws NoSuchFieldException {
        Field field = owner.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
