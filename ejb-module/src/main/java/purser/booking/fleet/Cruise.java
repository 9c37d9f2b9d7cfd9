package purser.booking.fleet;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import purser.core.InvalidRequest;
import purser.core.Money;

@Entity
public class Cruise {

    @Id
    private String code;

    private String ship;
    private String name;
    private LocalDate departs;
    private BigDecimal fare;
    private String currency;
    private String revenueAccount;
    private @Nullable Instant salesClose;

    protected Cruise() {}

    Cruise(NewCruise order, String currency) {
        this.code = order.code();
        this.ship = order.ship();
        this.name = order.name();
        this.departs = order.departs();
        this.fare = Money.exactly("fare", order.fare(), currency).amount();
        this.currency = currency;
        this.revenueAccount = order.revenueAccount();
        this.salesClose = order.salesClose();
    }

    static void checkDeparture(LocalDate departs) {
        if (departs.getYear() < 1900 || departs.getYear() > 9999) {
            throw new InvalidRequest("departs", "must be in the years 1900 to 9999");
        }
    }

    void change(CruiseChange change) {
        name = Objects.requireNonNullElse(change.name(), name);
        departs = Objects.requireNonNullElse(change.departs(), departs);
        if (change.fare() != null) {
            fare = Money.exactly("fare", change.fare(), currency).amount();
        }
        if (change.salesClose() != null) {
            salesClose = change.salesClose();
        }
    }

    CruiseView view() {
        return new CruiseView(code, ship, name, departs, fare, currency, revenueAccount, salesClose);
    }
}
