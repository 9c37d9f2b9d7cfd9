package purser.web.pages.booking;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import purser.booking.fleet.FleetLookup;
import purser.booking.fleet.NewShip;
import purser.booking.fleet.ShipSummary;
import purser.booking.fleet.Ships;
import purser.core.Page;
import purser.web.pages.support.Address;
import purser.web.pages.support.Caution;
import purser.web.pages.support.Form;
import purser.web.pages.support.Screen;

@Model
public class ShipsPage implements Screen<Page<ShipSummary>> {

    @EJB
    private FleetLookup fleet;

    @EJB
    private Ships ships;

    @Inject
    private Address address;

    @Inject
    private Form form;

    @Inject
    private Caution caution;

    @Override
    public Page<ShipSummary> show() {
        return fleet.ships(address.page());
    }

    public void add() {
        form.submit(() -> {
            CabinNumbers cabins = CabinNumbers.read("cabins", form.text("cabins"));
            NewShip order = new NewShip(
                    form.text("code"),
                    form.text("name"),
                    form.field("capacity").small(),
                    form.field("tonnage").amount().doubleValue(),
                    cabins.withBeds(form.field("beds").small()));
            caution.require("cabins", cabins.reading().stream());
            return ShipPage.at("The ship is added.", form.run(order, () -> ships.add(order)));
        });
    }
}
