package purser.tests.support;

import java.util.concurrent.Callable;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.wildfly.security.auth.server.SecurityDomain;
import org.wildfly.security.evidence.PasswordGuessEvidence;

/** Calls the shipped EAR's beans from inside the container. */
public final class Beans {
    private Beans() {}

    /** The bean that is named after its class. */
    public static <T> T lookup(Class<T> view) throws NamingException {
        return lookup(view.getSimpleName(), view);
    }

    public static <T> T lookup(String bean, Class<T> view) throws NamingException {
        return view.cast(InitialContext.doLookup("java:global/purser/purser-ejb/" + bean + "!" + view.getName()));
    }

    /** Runs the work signed in as a test user. */
    public static <T> T as(String user, Callable<T> work) throws Exception {
        PasswordGuessEvidence password =
                new PasswordGuessEvidence(Users.password(user).toCharArray());
        return SecurityDomain.getCurrent().authenticate(user, password).runAs(work);
    }
}
