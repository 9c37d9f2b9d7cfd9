package purser.ledger.reports;

import java.math.BigDecimal;
import purser.core.Money;

/** The positive and negative balances of a currency, which cancel out in a sound ledger. */
public record CurrencyTotal(String currency, long accounts, BigDecimal positive, BigDecimal negative, BigDecimal held) {

    public CurrencyTotal {
        positive = Money.scaled(positive, currency);
        negative = Money.scaled(negative, currency);
        held = Money.scaled(held, currency);
    }
}
