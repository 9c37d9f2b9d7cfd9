package purser.booking;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import purser.booking.fleet.CruiseView;
import purser.core.Check;
import purser.core.Money;
import purser.core.Reason;
import purser.core.Refusal;
import purser.requests.Contending;

/**
 * A cruise can be corrected at any time, so an order may say what its buyer was offered.
 *
 * @param expectedFare the order is refused if the cruise has another fare
 * @param expectedDeparture the order is refused if the cruise departs on another day, or if this day has passed
 */
public record BookingOrder(
        String cruise,
        String cabin,
        String account,
        @Nullable String email,
        @Nullable List<String> passengers,
        @Nullable BigDecimal expectedFare,
        @Nullable LocalDate expectedDeparture)
        implements Contending {

    public BookingOrder {
        Check.code("cruise", cruise);
        Check.code("cabin", cabin);
        Check.code("account", account);
        email = email == null || email.isBlank() ? null : Guests.email(email);
        passengers = passengers == null || passengers.isEmpty() ? null : Guests.passengers(passengers);
        expectedFare = expectedFare == null ? null : Check.amount("expectedFare", expectedFare);
    }

    public BookingOrder(
            String cruise, String cabin, String account, @Nullable String email, @Nullable List<String> passengers) {
        this(cruise, cabin, account, email, passengers, null, null);
    }

    public BookingOrder(String cruise, String cabin, String account, @Nullable String email) {
        this(cruise, cabin, account, email, null);
    }

    List<String> names() {
        return Objects.requireNonNullElse(passengers, List.of());
    }

    void requireAsOffered(CruiseView voyage, LocalDate today) throws Refusal {
        if (expectedDeparture != null && voyage.hasLeft(today)) {
            throw new Refusal(Reason.SALES_CLOSED, "Cruise " + cruise + " left on " + voyage.departs() + ".");
        }
        List<String> changes = new ArrayList<>();
        if (expectedFare != null && expectedFare.compareTo(voyage.fare()) != 0) {
            changes.add("costs " + voyage.price() + ", not " + new Money(expectedFare, voyage.currency()));
        }
        if (expectedDeparture != null && !expectedDeparture.equals(voyage.departs())) {
            changes.add("departs on " + voyage.departs() + ", not " + expectedDeparture);
        }
        if (!changes.isEmpty()) {
            throw new Refusal(
                    Reason.CRUISE_CHANGED, "Cruise " + cruise + " now " + String.join(", and ", changes) + ".");
        }
    }

    @Override
    public String contest() {
        return cruise;
    }

    @Override
    public String action() {
        return "booking";
    }

    @Override
    public String summary() {
        return "Book cabin " + cabin + " on " + cruise + " for " + account;
    }

    @Override
    public Set<String> accounts() {
        return Set.of(account);
    }
}
