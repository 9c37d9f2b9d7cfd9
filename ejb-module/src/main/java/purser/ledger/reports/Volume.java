package purser.ledger.reports;

import java.math.BigDecimal;
import purser.core.Money;

public record Volume(String currency, long count, BigDecimal amount) {

    public Volume {
        amount = Money.scaled(amount, currency);
    }
}
