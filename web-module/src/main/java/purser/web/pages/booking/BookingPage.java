package purser.web.pages.booking;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import purser.booking.BookingChange;
import purser.booking.BookingLookup;
import purser.booking.BookingView;
import purser.booking.Bookings;
import purser.booking.CancellationOrder;
import purser.booking.MailProgress;
import purser.booking.fleet.CruiseView;
import purser.booking.fleet.FleetLookup;
import purser.booking.mail.MailLookup;
import purser.booking.mail.MailState;
import purser.booking.mail.MailView;
import purser.core.LedgerClock;
import purser.core.Refusal;
import purser.web.pages.support.Address;
import purser.web.pages.support.Caution;
import purser.web.pages.support.Done;
import purser.web.pages.support.Field;
import purser.web.pages.support.Form;
import purser.web.pages.support.Layout;
import purser.web.pages.support.Screen;

@Model
public class BookingPage implements Screen<BookingPage.Shown> {

    /** Only an operator is told why the mail has not gone out. */
    public record Shown(
            BookingView booking,
            CruiseView cruise,
            boolean departed,
            @Nullable MailProgress mail,
            String mailTrouble) {

        public String passengerLines() {
            return PassengerNames.write(booking.passengers());
        }
    }

    @EJB
    private BookingLookup lookup;

    @EJB
    private FleetLookup fleet;

    @EJB
    private MailLookup mails;

    @EJB
    private Bookings bookings;

    @Inject
    private LedgerClock clock;

    @Inject
    private Layout layout;

    @Inject
    private Address address;

    @Inject
    private Form form;

    @Inject
    private Caution caution;

    static Done at(String notice, BookingView booking) {
        return new Done(notice, "/booking.xhtml?id=" + booking.id());
    }

    @Override
    public Shown show() throws Refusal {
        BookingView booking = lookup.find(address.id()).orElseThrow(() -> Refusal.notFound("booking", address.id()));
        CruiseView cruise = fleet.cruise(booking.cruise()).orElseThrow();
        MailProgress mail = lookup.mailOf(booking.id()).orElse(null);
        String trouble = mail != null && layout.isOperator() ? troubleWith(mail) : "";
        return new Shown(booking, cruise, cruise.hasLeft(clock.today()), mail, trouble);
    }

    public void save() {
        form.apply(() -> {
            Edits edits = new Edits(form);
            Optional<PassengerNames> passengers =
                    Optional.ofNullable(edits.read("passengers", field -> PassengerNames.read(field.getText())));
            BookingChange change = new BookingChange(
                    address.id(),
                    edits.read("email", Field::stripped),
                    passengers.map(PassengerNames::names).orElse(null));
            caution.require("passengers", passengers.flatMap(PassengerNames::reading).stream());
            return at("The booking is saved.", form.run(change, () -> bookings.change(change)));
        });
    }

    public void cancel() {
        form.submit(() -> {
            CancellationOrder order = new CancellationOrder(address.id());
            return at(
                    "The booking is cancelled and its fare refunded.",
                    form.once(order, BookingView.class, key -> bookings.cancel(order, key)));
        });
    }

    private String troubleWith(MailProgress mail) {
        if (mail.state() == MailState.WAITING && !mails.serverConfigured()) {
            return "No mail server is set.";
        }
        return mails.find(mail.mailId())
                .map(MailView::lastError)
                .map(error -> "The last try ended with: " + error)
                .orElse("");
    }
}
