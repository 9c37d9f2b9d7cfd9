package purser.web.pages.booking;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import purser.booking.BookingLookup;
import purser.booking.fleet.CabinPlan;
import purser.booking.fleet.ShipChange;
import purser.booking.fleet.ShipView;
import purser.booking.fleet.Ships;
import purser.core.LedgerClock;
import purser.core.Refusal;
import purser.web.pages.support.Address;
import purser.web.pages.support.Caution;
import purser.web.pages.support.Done;
import purser.web.pages.support.Field;
import purser.web.pages.support.Form;
import purser.web.pages.support.Screen;

@Model
public class ShipPage implements Screen<ShipView> {

    @EJB
    private Ships ships;

    @EJB
    private BookingLookup bookings;

    @Inject
    private LedgerClock clock;

    @Inject
    private Caution caution;

    @Inject
    private Address address;

    @Inject
    private Form form;

    static Done at(String notice, ShipView ship) {
        return new Done(notice, "/ship.xhtml?code=" + ship.code());
    }

    @Override
    public ShipView show() throws Refusal {
        return ships.read(address.code()).orElseThrow(() -> Refusal.notFound("ship", address.code()));
    }

    public void save() {
        form.apply(() -> {
            Edits edits = new Edits(form);
            Integer capacity = edits.read("capacity", Field::small);
            ShipChange change = new ShipChange(
                    address.code(),
                    edits.read("name", Field::stripped),
                    capacity,
                    edits.read("tonnage", tonnage -> tonnage.amount().doubleValue()),
                    List.of(),
                    List.of());
            if (capacity != null) {
                caution.require("capacity", overcrowding().withCapacity(capacity));
            }
            return change("The ship is saved.", change);
        });
    }

    public void setCabins() {
        form.apply(() -> {
            CabinNumbers cabins = CabinNumbers.read("cabins", form.text("cabins"));
            int beds = form.field("beds").small();
            List<CabinPlan> plans = cabins.withBeds(beds);
            caution.require(
                    "cabins",
                    Stream.concat(
                            cabins.reading().stream(), overcrowding().withBeds(Set.copyOf(cabins.numbers()), beds)));
            return changeCabins(plans, List.of());
        });
    }

    public void removeCabins() {
        form.submit(() -> {
            CabinNumbers cabins = CabinNumbers.read("removeCabins", form.text("removeCabins"));
            caution.require("removeCabins", cabins.reading().stream());
            return changeCabins(List.of(), cabins.numbers());
        });
    }

    private Overcrowding overcrowding() {
        return new Overcrowding(bookings.occupancy(address.code(), clock.today()));
    }

    private Done changeCabins(List<CabinPlan> set, List<String> removed) throws Refusal {
        return change("The cabins are saved.", new ShipChange(address.code(), null, null, null, set, removed));
    }

    private Done change(String notice, ShipChange change) throws Refusal {
        return at(notice, form.run(change, () -> ships.change(change)));
    }
}
