package purser.tests.policy;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import java.util.function.BooleanSupplier;

/** Has attributes both in annotations and in ejb-jar.xml. */
@Stateless
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Annotated {
    public boolean wildcardAgainstClass(BooleanSupplier probe) {
        return probe.getAsBoolean();
    }

    @TransactionAttribute(TransactionAttributeType.NEVER)
    public boolean wildcardAgainstMethod(BooleanSupplier probe) {
        return probe.getAsBoolean();
    }

    public boolean nameAgainstClass(BooleanSupplier probe) {
        return probe.getAsBoolean();
    }

    @TransactionAttribute(TransactionAttributeType.NEVER)
    public boolean viewAgainstMethod(BooleanSupplier probe) {
        return probe.getAsBoolean();
    }

    @TransactionAttribute(TransactionAttributeType.NEVER)
    public boolean parametersAgainstMethod(BooleanSupplier probe) {
        return probe.getAsBoolean();
    }

    @TransactionAttribute(TransactionAttributeType.NEVER)
    public boolean nameAgainstMethod(BooleanSupplier probe) {
        return probe.getAsBoolean();
    }
}
