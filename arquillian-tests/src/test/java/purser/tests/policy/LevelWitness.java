package purser.tests.policy;

import jakarta.annotation.Resource;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.InvocationContext;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.lang.reflect.Method;
import java.sql.PreparedStatement;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import purser.audit.AuditLog;
import purser.tests.support.Levels;

/** Bound to every bean of a copy of the EAR. Notes the level of Hibernate's connection as each facade call ends. */
public class LevelWitness {
    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    @Resource
    private TransactionSynchronizationRegistry transactions;

    @AroundInvoke
    public @Nullable Object witness(InvocationContext call) throws Exception {
        if (!isFirstInLedgerTransaction(call)) {
            return call.proceed();
        }
        transactions.putResource(LevelWitness.class, true);
        Object result = call.proceed();
        Method method = call.getMethod();
        String name = method.getDeclaringClass().getSimpleName() + "." + method.getName();
        entities.unwrap(Session.class).doWork(connection -> {
            try (PreparedStatement insert = connection.prepareStatement("insert into witnessed values (?)")) {
                insert.setString(1, name + " " + Levels.inForce(connection));
                insert.executeUpdate();
            }
        });
        return result;
    }

    private boolean isFirstInLedgerTransaction(InvocationContext call) {
        return transactions.getTransactionKey() != null
                && transactions.getResource(LevelWitness.class) == null
                && !(call.getTarget() instanceof AuditLog);
    }
}
