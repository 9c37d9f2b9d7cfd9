package purser.requests;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.ejb.EJBAccessException;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import java.lang.System.Logger.Level;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import purser.audit.AuditLog;
import purser.core.InvalidRequest;
import purser.core.Order;
import purser.core.Reason;
import purser.core.Refusal;
import purser.core.Roles;
import purser.txpolicy.Failures;
import purser.txpolicy.Retries;
import purser.txpolicy.TryAgainException;

/** The retry loop. It is Never, because only a whole transaction can be tried again. */
@Stateless
@RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
public class Requests {

    /** One facade call that stores its answer under the key. */
    public interface KeyedCall<T> {
        T call(RequestKey key) throws Refusal;
    }

    private static final System.Logger LOG = System.getLogger(Requests.class.getName());

    @EJB
    private AnswerLookup answers;

    @EJB
    private RefusedRequests refusals;

    @EJB
    private AuditLog audit;

    @Resource
    private SessionContext context;

    /**
     * Carries out an order at most once for this user and key. Of two requests that race, the second fails on the key's
     * unique constraint, rolls back, and finds the first one's answer on its next try.
     */
    public <T> T once(@Nullable String idempotencyKey, Order order, Class<T> view, KeyedCall<T> facade) throws Refusal {
        RequestKey key = RequestKey.of(context.getCallerPrincipal().getName(), idempotencyKey, order);
        return run(order, () -> {
            Optional<EarlierAnswer> earlier = answers.find(key);
            return earlier.isPresent() ? replay(earlier.get(), key, order, view) : first(key, facade);
        });
    }

    /** For an order that needs no key, because repeating it does no harm. */
    public <T> T run(Order order, Retries.Work<T, Refusal> facade) throws Refusal {
        try {
            return Retries.run(facade);
        } catch (InvalidRequest | EJBAccessException malformed) {
            throw malformed;
        } catch (RuntimeException failure) {
            Optional<Refusal> refusal = Failures.constraintViolation(failure).map(Constraints::refusalFor);
            if (refusal.isPresent()) {
                audit.refused(order, refusal.get());
                throw refusal.get();
            }
            recordFailure(order, failure);
            throw failure;
        }
    }

    @RolesAllowed({Roles.VIEWER, Roles.OPERATOR, Roles.ADMIN})
    public <T> T read(Retries.Work<T, Refusal> facade) throws Refusal {
        return Retries.run(facade);
    }

    private <T> T first(RequestKey key, KeyedCall<T> facade) throws Refusal {
        try {
            return facade.call(key);
        } catch (Refusal refusal) {
            refusals.remember(key, refusal);
            throw refusal;
        }
    }

    private <T> T replay(EarlierAnswer earlier, RequestKey key, Order order, Class<T> view) throws Refusal {
        if (!earlier.answers(key)) {
            Refusal reused = new Refusal(
                    Reason.IDEMPOTENCY_KEY_REUSED, "The key " + key.key() + " was already used for another request.");
            audit.refused(order, reused);
            throw reused;
        }
        return earlier.replay(view);
    }

    private void recordFailure(Order order, RuntimeException failure) {
        try {
            audit.failed(
                    order,
                    failure instanceof TryAgainException ? String.valueOf(failure.getMessage()) : "Internal error.");
        } catch (RuntimeException databaseAway) {
            LOG.log(Level.WARNING, "Could not audit a failed {0}: {1}", order.action(), databaseAway.toString());
        }
    }
}
