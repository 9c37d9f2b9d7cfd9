package purser.ledger.journal;

import java.math.BigDecimal;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import purser.core.Check;

@Schema(requiredProperties = {"from", "to", "amount"})
public record Leg(String from, String to, BigDecimal amount) {

    public Leg {
        Check.different("to", Check.code("to", to), "from", Check.code("from", from));
        amount = Check.amount("amount", amount);
    }
}
