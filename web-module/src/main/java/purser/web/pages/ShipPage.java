package purser.web.pages;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import purser.booking.fleet.CabinPlan;
import purser.booking.fleet.ShipChange;
import purser.booking.fleet.ShipView;
import purser.booking.fleet.Ships;
import purser.core.Refusal;
import purser.web.pages.support.Address;
import purser.web.pages.support.Done;
import purser.web.pages.support.Form;
import purser.web.pages.support.Screen;

@Model
public class ShipPage implements Screen<ShipView> {

    @EJB
    private Ships ships;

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
        form.submit(() -> change(
                "The ship is saved.",
                new ShipChange(
                        address.code(),
                        form.text("name"),
                        form.field("capacity").small(),
                        form.field("tonnage").amount().doubleValue(),
                        List.of(),
                        List.of())));
    }

    public void setCabins() {
        form.submit(() -> changeCabins(
                CabinNumbers.plans(form.text("cabins"), form.field("beds").small()), List.of()));
    }

    public void removeCabins() {
        form.submit(() -> changeCabins(List.of(), CabinNumbers.read("removeCabins", form.text("removeCabins"))));
    }

    private Done changeCabins(List<CabinPlan> set, List<String> removed) throws Refusal {
        return change("The cabins are saved.", new ShipChange(address.code(), null, null, null, set, removed));
    }

    private Done change(String notice, ShipChange change) throws Refusal {
        return at(notice, form.run(change, () -> ships.change(change)));
    }
}
