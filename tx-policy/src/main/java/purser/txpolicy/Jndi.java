package purser.txpolicy;

import javax.naming.InitialContext;
import javax.naming.NamingException;

/** The one place that looks names up. */
final class Jndi {
    private Jndi() {}

    /** Every name is a constant or comes from the module's own descriptors, never from a request. */
    @SuppressWarnings("BanJNDI")
    static <T> T lookUp(String name, Class<T> type) throws NamingException {
        return type.cast(InitialContext.doLookup(name));
    }
}
