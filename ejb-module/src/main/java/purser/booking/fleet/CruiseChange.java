package purser.booking.fleet;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import purser.core.Check;
import purser.core.Instants;
import purser.core.Order;

/** A null leaves that field as it is. A new fare is for later bookings: each booking keeps the fare that it paid. */
public record CruiseChange(
        String code,
        @Nullable Instant salesClose,
        @Nullable String name,
        @Nullable LocalDate departs,
        @Nullable BigDecimal fare)
        implements Order {

    public CruiseChange {
        salesClose = Instants.checked("salesClose", salesClose);
        Optional.ofNullable(name).ifPresent(Check::name);
        Optional.ofNullable(departs).ifPresent(Cruise::checkDeparture);
        fare = fare == null ? null : Check.amount("fare", fare);
    }

    public CruiseChange(String code, @Nullable Instant salesClose) {
        this(code, salesClose, null, null, null);
    }

    @Override
    public String action() {
        return "change-cruise";
    }

    @Override
    public String summary() {
        return summary(BigDecimal::toPlainString);
    }

    /** An order does not know its fare's currency, but its cruise does. */
    String summary(Function<BigDecimal, String> priced) {
        return "Change cruise " + code
                + (name == null ? "" : ", name: " + name)
                + (departs == null ? "" : ", departs: " + departs)
                + (fare == null ? "" : ", fare: " + priced.apply(fare))
                + (salesClose == null ? "" : ", sales close: " + salesClose);
    }
}
