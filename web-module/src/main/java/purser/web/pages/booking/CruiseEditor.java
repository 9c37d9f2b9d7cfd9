package purser.web.pages.booking;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import purser.booking.fleet.CruiseChange;
import purser.booking.fleet.CruiseRemoval;
import purser.booking.fleet.CruiseView;
import purser.booking.fleet.Cruises;
import purser.booking.fleet.FleetLookup;
import purser.core.LedgerClock;
import purser.core.Refusal;
import purser.web.pages.support.Address;
import purser.web.pages.support.Done;
import purser.web.pages.support.Field;
import purser.web.pages.support.Form;

/** The forms on a cruise's page that correct or remove it. */
@Model
public class CruiseEditor {

    @EJB
    private FleetLookup fleet;

    @EJB
    private Cruises cruises;

    @Inject
    private LedgerClock clock;

    @Inject
    private Address address;

    @Inject
    private Form form;

    public void save() {
        form.apply(() -> {
            CruiseView cruise =
                    fleet.cruise(address.code()).orElseThrow(() -> Refusal.notFound("cruise", address.code()));
            Edits edits = new Edits(form);
            LocalDate departs = edits.read("departs", Field::date);
            CruiseChange change = new CruiseChange(
                    cruise.code(),
                    salesClose(cruise, departs, edits),
                    edits.read("name", Field::stripped),
                    departs,
                    edits.read("fare", fare -> fare.money(cruise.currency())));
            form.run(change, () -> cruises.change(change));
            return new Done(
                    "The cruise is saved."
                            + (change.fare() == null ? "" : " Earlier bookings keep the fare that they paid.")
                            + (departs == null
                                    ? ""
                                    : " Passengers who have their confirmation are not told of the new day."),
                    "/cruise.xhtml?code=" + cruise.code());
        });
    }

    public void remove() {
        form.submit(() -> {
            CruiseRemoval order = new CruiseRemoval(address.code());
            form.run(order, () -> cruises.remove(order));
            return new Done("Cruise " + order.code() + " is removed.", "/cruises.xhtml");
        });
    }

    private @Nullable Instant salesClose(CruiseView cruise, @Nullable LocalDate departs, Edits edits) {
        SalesClose close = new SalesClose(
                Objects.requireNonNullElse(departs, cruise.departs()),
                clock.clock().getZone());
        if (edits.has("salesClose")) {
            return close.typedIn(form.field("salesClose"));
        }
        return departs == null ? null : close.following(cruise);
    }
}
