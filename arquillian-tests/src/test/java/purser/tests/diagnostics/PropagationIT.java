package purser.tests.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.annotation.Resource;
import jakarta.ejb.EJBException;
import jakarta.ejb.EJBTransactionRequiredException;
import jakarta.transaction.Status;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.UserTransaction;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.UUID;
import javax.naming.NamingException;
import javax.sql.DataSource;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import purser.diagnostics.BeanManagedProbe;
import purser.diagnostics.PropagationProbe;
import purser.tests.support.Beans;
import purser.tests.support.Database;
import purser.tests.support.Deployments;

/** Calls each shipped probe from the test's own transaction, which then rolls back, and from none. */
@ExtendWith(ArquillianExtension.class)
class PropagationIT {
    private static final String LEDGER = "java:app/jdbc/ledger";
    private static final int KEPT = 1;
    private static final int GONE = 0;

    @Resource
    private UserTransaction transaction;

    @Resource
    private TransactionSynchronizationRegistry registry;

    @Resource(lookup = LEDGER)
    private DataSource ledger;

    private interface Probe {
        @Nullable
        Object call(String run, int id);
    }

    @Deployment
    static WebArchive deployment() {
        return Deployments.withDataSources(
                Deployments.besidePurser("propagation"), Database.ledger().dataSource(LEDGER, false));
    }

    @Test
    void requiredJoinsTheCallerOrBegins() throws Exception {
        assertWithCaller(probe()::required, "joined", GONE);
        assertWithoutCaller(probe()::required, "new", KEPT);
    }

    @Test
    void requiresNewAlwaysBeginsAndOutlivesTheCaller() throws Exception {
        assertWithCaller(probe()::requiresNew, "new", KEPT);
        assertWithoutCaller(probe()::requiresNew, "new", KEPT);
    }

    @Test
    void mandatoryJoinsTheCallerOrIsRefused() throws Exception {
        assertWithCaller(probe()::mandatory, "joined", GONE);
        assertWithoutCaller(probe()::mandatory, EJBTransactionRequiredException.class, GONE);
    }

    @Test
    void supportsJoinsTheCallerOrRunsInNone() throws Exception {
        assertWithCaller(probe()::supports, "joined", GONE);
        assertWithoutCaller(probe()::supports, "none", KEPT);
    }

    @Test
    void notSupportedAlwaysRunsInNone() throws Exception {
        assertWithCaller(probe()::notSupported, "none", KEPT);
        assertWithoutCaller(probe()::notSupported, "none", KEPT);
    }

    @Test
    void neverRefusesACallersTransaction() throws Exception {
        assertWithCaller(probe()::never, EJBException.class, GONE);
        assertWithoutCaller(probe()::never, "none", KEPT);
    }

    @Test
    void beanManagedMethodThatBeginsHasItsOwnTransaction() throws Exception {
        BeanManagedProbe probe = Beans.lookup(BeanManagedProbe.class);
        assertWithCaller(probe::begins, "new", KEPT);
        assertWithoutCaller(probe::begins, "new", KEPT);
    }

    @Test
    void beanManagedMethodThatDoesNotBeginRunsInNone() throws Exception {
        BeanManagedProbe probe = Beans.lookup(BeanManagedProbe.class);
        assertWithCaller(probe::idle, "none", KEPT);
        assertWithoutCaller(probe::idle, "none", KEPT);
    }

    private static PropagationProbe probe() throws NamingException {
        return Beans.lookup(PropagationProbe.class);
    }

    private void assertWithCaller(Probe probe, Object expected, int rows) throws Exception {
        String run = UUID.randomUUID().toString();
        String afterwards = UUID.randomUUID().toString();
        transaction.begin();
        try {
            Object own = registry.getTransactionKey();
            assertThat(observe(probe, run)).isEqualTo(expected);
            assertThat(registry.getTransactionKey())
                    .as("the caller's transaction afterwards")
                    .isEqualTo(own);
            assertThat(transaction.getStatus()).isEqualTo(Status.STATUS_ACTIVE);
            probe().mandatory(afterwards, 1);
        } finally {
            transaction.rollback();
        }
        assertThat(takeRows(run))
                .as("the probe's rows after the caller's rollback")
                .isEqualTo(rows);
        assertThat(takeRows(afterwards))
                .as("rows that the resumed caller wrote")
                .isEqualTo(GONE);
    }

    private void assertWithoutCaller(Probe probe, Object expected, int rows) throws Exception {
        String run = UUID.randomUUID().toString();
        assertThat(observe(probe, run)).isEqualTo(expected);
        assertThat(transaction.getStatus()).isEqualTo(Status.STATUS_NO_TRANSACTION);
        assertThat(takeRows(run)).isEqualTo(rows);
    }

    /** How the probe's transaction relates to the caller's, or the exact class of the exception. */
    private Object observe(Probe probe, String run) {
        Object own = registry.getTransactionKey();
        try {
            Object seen = probe.call(run, 1);
            return seen == null ? "none" : seen.equals(own) ? "joined" : "new";
        } catch (EJBException refused) {
            return refused.getClass();
        }
    }

    private int takeRows(String run) throws SQLException {
        try (Connection connection = ledger.getConnection();
                PreparedStatement delete = connection.prepareStatement("delete from diagnostic_row where run = ?")) {
            delete.setString(1, run);
            return delete.executeUpdate();
        }
    }
}
