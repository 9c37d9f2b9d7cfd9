package purser.tests.policy;

import jakarta.ejb.Stateless;
import java.util.function.BooleanSupplier;

/** Has a wildcard entry, and another for a method by its parameters. */
@Stateless
public class Plain {
    public boolean byParameters(BooleanSupplier probe) {
        return probe.getAsBoolean();
    }

    public boolean byWildcard(BooleanSupplier probe) {
        return probe.getAsBoolean();
    }
}
