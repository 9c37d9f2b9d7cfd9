package purser.web.pages.booking;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import purser.booking.BookingFilter;
import purser.booking.BookingLookup;
import purser.booking.BookingOrder;
import purser.booking.BookingView;
import purser.booking.Bookings;
import purser.booking.Manifest;
import purser.booking.fleet.CabinView;
import purser.booking.fleet.CruiseView;
import purser.booking.fleet.FleetLookup;
import purser.core.LedgerClock;
import purser.core.Page;
import purser.core.PageRequest;
import purser.core.Reason;
import purser.core.Refusal;
import purser.web.pages.support.Address;
import purser.web.pages.support.Caution;
import purser.web.pages.support.Form;
import purser.web.pages.support.Screen;

@Model
public class CruisePage implements Screen<CruisePage.Shown> {

    public record Shown(Sailing sailing, Manifest manifest, Page<CabinView> cabins, boolean everBooked) {

        public CruiseView cruise() {
            return sailing.cruise();
        }

        public String offeredFare() {
            return unambiguousFare(cruise());
        }

        /** For an input, which takes whole minutes. */
        public @Nullable LocalDateTime salesClose() {
            Instant close = cruise().salesClose();
            return close == null
                    ? null
                    : LocalDateTime.ofInstant(close.truncatedTo(ChronoUnit.MINUTES), ZoneOffset.UTC);
        }

        public @Nullable Long bookingOf(String cabin) {
            return manifest.items().stream()
                    .filter(booking -> booking.cabin().equals(cabin))
                    .map(BookingView::id)
                    .findFirst()
                    .orElse(null);
        }
    }

    private static final int CABINS = 300;

    @EJB
    private FleetLookup fleet;

    @EJB
    private Bookings bookings;

    @EJB
    private BookingLookup lookup;

    @Inject
    private LedgerClock clock;

    @Inject
    private Address address;

    @Inject
    private Form form;

    @Inject
    private Caution caution;

    @Override
    public Shown show() throws Refusal {
        String code = address.code();
        Boolean available = address.text("free") == null ? null : Boolean.TRUE;
        Page<CabinView> cabins = fleet.cabins(code, available, address.number("beds"), address.page(CABINS));
        Manifest manifest = lookup.manifest(code);
        CruiseView cruise = fleet.cruise(code).orElseThrow(() -> Refusal.notFound("cruise", code));
        boolean everBooked = !manifest.items().isEmpty()
                || !lookup.list(new BookingFilter(code, null, null), PageRequest.first(1))
                        .items()
                        .isEmpty();
        return new Shown(Sailing.of(cruise, manifest.freeCabins(), clock), manifest, cabins, everBooked);
    }

    public void book() {
        form.submit(() -> {
            PassengerNames passengers = PassengerNames.read(form.text("passengers"));
            BookingOrder order = new BookingOrder(
                    address.code(),
                    form.text("cabin"),
                    form.text("account"),
                    form.text("email"),
                    passengers.names(),
                    form.field("expectedFare").amount(),
                    form.field("expectedDeparture").date());
            caution.require("passengers", passengers.reading().stream());
            try {
                return BookingPage.at(
                        "The passage is booked and paid.",
                        form.once(order, BookingView.class, key -> bookings.book(order, key)));
            } catch (Refusal refusal) {
                if (refusal.reason() == Reason.CRUISE_CHANGED) {
                    fleet.cruise(order.cruise()).ifPresent(this::offerAnew);
                }
                throw refusal;
            }
        });
    }

    /** The form keeps the terms that the clerk first saw, through any other error, until a refusal has named the new ones. */
    private void offerAnew(CruiseView cruise) {
        form.field("expectedFare").setText(unambiguousFare(cruise));
        form.field("expectedDeparture").setText(cruise.departs().toString());
    }

    /** With four decimals, since 1.234 could be read as a thousand. */
    private static String unambiguousFare(CruiseView cruise) {
        return cruise.fare().setScale(4).toPlainString();
    }
}
