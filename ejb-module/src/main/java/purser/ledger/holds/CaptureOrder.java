package purser.ledger.holds;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import purser.core.Check;
import purser.core.Order;

/** Without an amount, all of the hold is captured. What is not captured is freed. */
public record CaptureOrder(long holdId, @Nullable BigDecimal amount) implements Order {

    public CaptureOrder {
        amount = amount == null ? null : Check.amount("amount", amount);
    }

    @Override
    public String action() {
        return "capture";
    }

    @Override
    public String summary() {
        return "Capture " + (amount == null ? "all" : amount.toPlainString()) + " of hold " + holdId;
    }
}
