package purser.web.pages;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import purser.booking.BookingOrder;
import purser.booking.BookingView;
import purser.booking.Bookings;
import purser.booking.fleet.CabinView;
import purser.booking.fleet.CruiseView;
import purser.booking.fleet.FleetLookup;
import purser.core.Page;
import purser.core.Refusal;
import purser.web.pages.support.Address;
import purser.web.pages.support.Form;
import purser.web.pages.support.Screen;

@Model
public class CruisePage implements Screen<CruisePage.Shown> {

    public record Shown(CruiseView cruise, Page<CabinView> cabins) {}

    private static final int CABINS = 300;

    @EJB
    private FleetLookup fleet;

    @EJB
    private Bookings bookings;

    @Inject
    private Address address;

    @Inject
    private Form form;

    @Override
    public Shown show() throws Refusal {
        Boolean available = address.text("free") == null ? null : Boolean.TRUE;
        Page<CabinView> cabins = fleet.cabins(address.code(), available, address.number("beds"), address.page(CABINS));
        return new Shown(fleet.cruise(address.code()).orElseThrow(), cabins);
    }

    public void book() {
        form.submit(() -> {
            BookingOrder order =
                    new BookingOrder(address.code(), form.text("cabin"), form.text("account"), form.text("email"));
            return BookingPage.at(
                    "The passage is booked and paid.",
                    form.once(order, BookingView.class, key -> bookings.book(order, key)));
        });
    }
}
