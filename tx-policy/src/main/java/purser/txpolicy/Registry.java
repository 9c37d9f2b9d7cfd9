package purser.txpolicy;

import jakarta.transaction.TransactionSynchronizationRegistry;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;

/** The server's one transaction registry, for code that is not injected. */
final class Registry {
    private static volatile @Nullable TransactionSynchronizationRegistry registry;

    private Registry() {}

    static TransactionSynchronizationRegistry get() {
        TransactionSynchronizationRegistry known = registry;
        if (known == null) {
            try {
                known = Jndi.lookUp(
                        "java:comp/TransactionSynchronizationRegistry", TransactionSynchronizationRegistry.class);
            } catch (NamingException e) {
                throw new IllegalStateException("tx-policy must be called from a Jakarta EE component", e);
            }
            registry = known;
        }
        return known;
    }
}
