package purser.trading;

import java.math.BigDecimal;
import java.time.Instant;
import purser.core.Money;

/** Only settled trades are stored; the audit log has the others. */
public record TradeView(
        long id,
        String state,
        String account,
        String counterparty,
        Side side,
        String symbol,
        long shares,
        BigDecimal price,
        BigDecimal amount,
        String currency,
        long transferId,
        Instant placedAt) {

    static final String SETTLED = "SETTLED";

    public TradeView {
        price = Money.scaled(price, currency);
        amount = Money.scaled(amount, currency);
    }
}
