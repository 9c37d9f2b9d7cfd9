package purser.tests.policy;

import jakarta.ejb.Stateless;
import java.util.function.BooleanSupplier;

/** Has one attribute for its local view and another for a method by name. */
@Stateless
public class Viewed {
    public boolean named(BooleanSupplier probe) {
        return probe.getAsBoolean();
    }

    public boolean unnamed(BooleanSupplier probe) {
        return probe.getAsBoolean();
    }
}
