package purser.booking.fleet;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import purser.core.Check;
import purser.core.Instants;
import purser.core.Order;

/** The fare is in the revenue account's currency. Without salesClose, the cruise is on sale for good. */
public record NewCruise(
        String code,
        String ship,
        String name,
        LocalDate departs,
        BigDecimal fare,
        String revenueAccount,
        @Nullable Instant salesClose)
        implements Order {

    public NewCruise {
        Check.newCode("code", code);
        Check.code("ship", ship);
        Check.name(name);
        Cruise.checkDeparture(Check.present("departs", departs));
        fare = Check.amount("fare", fare);
        Check.code("revenueAccount", revenueAccount);
        salesClose = Instants.checked("salesClose", salesClose);
    }

    public NewCruise(String code, String ship, String name, LocalDate departs, BigDecimal fare, String revenueAccount) {
        this(code, ship, name, departs, fare, revenueAccount, null);
    }

    @Override
    public String action() {
        return "add-cruise";
    }

    @Override
    public String summary() {
        return "Add cruise " + code + " of ship " + ship + " at " + fare.toPlainString();
    }

    @Override
    public Set<String> accounts() {
        return Set.of(revenueAccount);
    }
}
