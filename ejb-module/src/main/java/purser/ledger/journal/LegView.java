package purser.ledger.journal;

import java.math.BigDecimal;
import purser.core.Money;

public record LegView(String from, String to, BigDecimal amount, String currency) {

    public LegView {
        amount = Money.scaled(amount, currency);
    }
}
