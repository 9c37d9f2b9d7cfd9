package purser.txpolicy;

import jakarta.transaction.SystemException;
import jakarta.transaction.TransactionManager;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;

/** The two things that Jakarta EE does not tell an interceptor. On another server both give the cautious answer. */
final class WildFly {
    private static final String DEMARCATOR = "org.jboss.as.ejb3.tx.CMTTxInterceptor";
    private static final StackWalker STACK = StackWalker.getInstance();
    private static final Map<Class<?>, Method> ACCESSORS = new ConcurrentHashMap<>();
    private static volatile @Nullable TransactionManager manager;

    private WildFly() {}

    /** True only if no connection or other resource has joined the current transaction. */
    static boolean transactionIsUntouched() {
        try {
            Object transaction = manager().getTransaction();
            Object narayana =
                    accessor(transaction, "getProviderInterface", Class.class).invoke(transaction, Object.class);
            if (narayana == null) {
                return false;
            }
            Object resources = accessor(narayana, "getResources").invoke(narayana);
            return resources == null || (resources instanceof Map<?, ?> enlisted && enlisted.isEmpty());
        } catch (NamingException | SystemException | ReflectiveOperationException unknown) {
            return false;
        }
    }

    /** True only if the container ran the innermost bean call in a transaction that its caller had begun. */
    static boolean joinedCallersTransaction() {
        return STACK.walk(frames -> frames.filter(frame -> frame.getClassName().equals(DEMARCATOR))
                .findFirst()
                .filter(frame -> frame.getMethodName().equals("invokeInCallerTx"))
                .isPresent());
    }

    private static TransactionManager manager() throws NamingException {
        TransactionManager known = manager;
        if (known == null) {
            known = Jndi.lookUp("java:jboss/TransactionManager", TransactionManager.class);
            manager = known;
        }
        return known;
    }

    /** Each class is asked for one method only, so the class is the key. */
    private static Method accessor(Object target, String name, Class<?>... parameters) throws NoSuchMethodException {
        Method known = ACCESSORS.get(target.getClass());
        if (known == null) {
            known = target.getClass().getMethod(name, parameters);
            ACCESSORS.put(target.getClass(), known);
        }
        return known;
    }
}
