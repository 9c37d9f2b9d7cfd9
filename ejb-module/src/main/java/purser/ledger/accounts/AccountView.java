package purser.ledger.accounts;

import java.math.BigDecimal;
import purser.core.Money;

/** Available is the balance less open holds. */
public record AccountView(
        String code,
        String name,
        String currency,
        boolean allowNegative,
        boolean tradingEnabled,
        boolean frozen,
        BigDecimal balance,
        BigDecimal available) {

    public AccountView {
        balance = Money.scaled(balance, currency);
        available = Money.scaled(available, currency);
    }
}
