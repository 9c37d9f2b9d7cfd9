package purser.audit;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import purser.core.Order;
import purser.core.Refusal;
import purser.storage.ById;
import purser.txpolicy.Traces;

/** The only RequiresNew bean. It has no way to say "done": the caller's commit could still make that untrue. */
@Stateless
public class AuditLog {

    /** The note by which a request's trace names the record of its refusal or failure. */
    public static final String TRACE_NOTE = "auditRecord";

    @PersistenceContext(unitName = "audit")
    private EntityManager entities;

    @Resource
    private SessionContext context;

    public void attempted(Order order) {
        entities.persist(new AuditRecord(user(), order, Outcome.ATTEMPTED, order.summary()));
    }

    public void refused(Order order, Refusal refusal) {
        refusal.auditedAs(traced(new AuditRecord(user(), order, refusal)));
    }

    /** A failed sign-in, which has no caller. The user is the one whom it claimed to be. */
    public void turnedAway(String user, Order attempt) {
        entities.persist(new AuditRecord(user, attempt, Outcome.REFUSED, attempt.summary()));
    }

    /** The answer continues a sentence that starts with the request: "succeeded". */
    public void superseded(Refusal refusal, String answer) {
        Optional.ofNullable(refusal.auditRecord())
                .flatMap(id -> ById.find(entities, AuditRecord.class, id))
                .ifPresent(record -> record.supersede(answer));
    }

    public void failed(Order order, String cause) {
        traced(new AuditRecord(user(), order, Outcome.FAILED, cause + " (" + order.summary() + ")"));
    }

    private long traced(AuditRecord record) {
        entities.persist(record);
        Traces.note(TRACE_NOTE, Long.toString(record.id()));
        return record.id();
    }

    private String user() {
        return context.getCallerPrincipal().getName();
    }
}
