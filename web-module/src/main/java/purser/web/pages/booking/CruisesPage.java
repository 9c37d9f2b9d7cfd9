package purser.web.pages.booking;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import purser.booking.fleet.CruiseView;
import purser.booking.fleet.Cruises;
import purser.booking.fleet.FleetLookup;
import purser.booking.fleet.NewCruise;
import purser.booking.fleet.ShipSummary;
import purser.core.Dates;
import purser.core.LedgerClock;
import purser.core.Page;
import purser.core.PageRequest;
import purser.web.pages.support.Address;
import purser.web.pages.support.Done;
import purser.web.pages.support.Form;
import purser.web.pages.support.Screen;

@Model
public class CruisesPage implements Screen<Page<Sailing>> {

    private enum When {
        PAST
    }

    private @Nullable List<ShipSummary> ships;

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

    @Override
    public Page<Sailing> show() {
        LocalDate today = clock.today();
        Dates departures = address.choice("when", When.class) == null
                ? new Dates(today, null)
                : new Dates(null, today.minusDays(1));
        Page<CruiseView> found = fleet.cruises(address.text("ship"), departures, address.page());
        Map<String, Long> free =
                fleet.freeCabins(found.items().stream().map(CruiseView::code).toList());
        return new Page<>(
                found.items().stream()
                        .map(cruise -> Sailing.of(cruise, free.getOrDefault(cruise.code(), 0L), clock))
                        .toList(),
                found.next());
    }

    public List<ShipSummary> getShips() {
        if (ships == null) {
            ships = fleet.ships(PageRequest.first(PageRequest.MAX_LIMIT)).items();
        }
        return ships;
    }

    public void add() {
        form.submit(() -> {
            LocalDate departs = form.field("departs").date();
            NewCruise order = new NewCruise(
                    form.text("code"),
                    form.text("ship"),
                    form.text("name"),
                    departs,
                    form.money("fare", form.text("revenueAccount")),
                    form.text("revenueAccount"),
                    new SalesClose(departs, clock.clock().getZone()).typedIn(form.field("salesClose")));
            return new Done(
                    "The cruise is added.",
                    "/cruise.xhtml?code="
                            + form.run(order, () -> cruises.add(order)).code());
        });
    }
}
