package purser.diagnostics;

import jakarta.annotation.Resource;
import jakarta.ejb.EJB;
import jakarta.ejb.EJBException;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.transaction.NotSupportedException;
import jakarta.transaction.SystemException;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.UserTransaction;
import java.util.Objects;
import java.util.UUID;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Calls a probe with and without a transaction. Bean-managed, so that it can look at the rows after its rollback. */
@Stateless
public class PropagationCaller {
    private static final int WITH_CALLER = 1;
    private static final int WITHOUT_CALLER = 2;

    @EJB
    private PropagationProbe probe;

    @EJB
    private BeanManagedProbe beanManaged;

    @Resource(lookup = ScratchRows.DATA_SOURCE)
    private DataSource dataSource;

    @Resource
    private SessionContext context;

    @Resource
    private TransactionSynchronizationRegistry transactions;

    private record Sighting(String relation, @Nullable String error, boolean callerResumed) {}

    public PropagationRow measure(Setting setting) {
        String run = UUID.randomUUID().toString();
        try {
            Sighting without = sight(setting, run, WITHOUT_CALLER);
            Sighting with = sightAndRollBack(setting, run);
            return new PropagationRow(
                    setting.label,
                    with.relation(),
                    without.relation(),
                    setting.standardWithCaller,
                    setting.standardWithoutCaller,
                    with.error() == null ? without.error() : with.error(),
                    ScratchRows.use(dataSource, run, rows -> rows.count(WITH_CALLER)) == 1,
                    with.callerResumed());
        } catch (NotSupportedException | SystemException e) {
            throw new EJBException(e);
        } finally {
            ScratchRows.use(dataSource, run, ScratchRows::delete);
        }
    }

    private Sighting sightAndRollBack(Setting setting, String run) throws NotSupportedException, SystemException {
        UserTransaction transaction = context.getUserTransaction();
        transaction.begin();
        try {
            return sight(setting, run, WITH_CALLER);
        } finally {
            transaction.rollback();
        }
    }

    private Sighting sight(Setting setting, String run, int id) {
        Object own = transactions.getTransactionKey();
        String relation = "error";
        String error = null;
        try {
            Object seen = call(setting, run, id);
            relation = seen == null ? "none" : seen.equals(own) ? "joined" : "new";
        } catch (EJBException e) {
            // The container's refusal has no cause. Anything else is a failure, not a measurement.
            if (e.getCause() != null) {
                throw e;
            }
            error = e.getClass().getSimpleName();
        }
        return new Sighting(relation, error, Objects.equals(own, transactions.getTransactionKey()));
    }

    private @Nullable Object call(Setting setting, String run, int id) {
        return switch (setting) {
            case REQUIRED -> probe.required(run, id);
            case REQUIRES_NEW -> probe.requiresNew(run, id);
            case MANDATORY -> probe.mandatory(run, id);
            case SUPPORTS -> probe.supports(run, id);
            case NOT_SUPPORTED -> probe.notSupported(run, id);
            case NEVER -> probe.never(run, id);
            case BEAN_MANAGED -> beanManaged.begins(run, id);
            case BEAN_MANAGED_IDLE -> beanManaged.idle(run, id);
        };
    }
}
