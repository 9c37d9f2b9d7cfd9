package purser.ledger.exports;

import java.math.BigDecimal;
import purser.core.Money;

public record BalanceLine(String code, String currency, BigDecimal balance) {

    public BalanceLine {
        balance = Money.scaled(balance, currency);
    }
}
