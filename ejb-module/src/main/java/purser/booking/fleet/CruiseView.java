package purser.booking.fleet;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import purser.core.Money;
import purser.core.Reason;
import purser.core.Refusal;

public record CruiseView(
        String code,
        String ship,
        String name,
        LocalDate departs,
        BigDecimal fare,
        String currency,
        String revenueAccount,
        @Nullable Instant salesClose) {

    static final String SELECT =
            "select c.code, c.ship, c.name, c.departs, c.fare, c.currency, c.revenueAccount, c.salesClose from Cruise c";

    public CruiseView {
        fare = Money.scaled(fare, currency);
    }

    public Money price() {
        return new Money(fare, currency);
    }

    public boolean hasLeft(LocalDate today) {
        return departs.isBefore(today);
    }

    public boolean onSaleAt(Instant now) {
        return salesClose == null || !now.isAfter(salesClose);
    }

    public void requireOnSale(Instant now) throws Refusal {
        if (!onSaleAt(now)) {
            throw new Refusal(Reason.SALES_CLOSED, "The sales of cruise " + code + " closed at " + salesClose + ".");
        }
    }
}
