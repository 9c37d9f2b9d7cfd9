package purser.booking.fleet;

import java.math.BigDecimal;
import java.time.LocalDate;
import purser.core.Money;

public record CruiseView(
        String code,
        String ship,
        String name,
        LocalDate departs,
        BigDecimal fare,
        String currency,
        String revenueAccount) {

    static final String SELECT =
            "select c.code, c.ship, c.name, c.departs, c.fare, c.currency, c.revenueAccount from Cruise c";

    public CruiseView {
        fare = Money.scaled(fare, currency);
    }
}
