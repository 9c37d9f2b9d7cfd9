package purser.booking.fleet;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.ejb.Stateless;
import java.util.Optional;
import purser.audit.AuditStore;
import purser.core.Refusal;
import purser.core.Replaced;
import purser.core.Roles;

@Stateless
@RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
public class Ships {

    @EJB
    private ShipStore ships;

    @EJB
    private AuditStore audit;

    @RolesAllowed({Roles.VIEWER, Roles.OPERATOR, Roles.ADMIN})
    public Optional<ShipView> read(String code) {
        return ships.find(code).map(Ship::view);
    }

    public ShipView add(NewShip order) throws Refusal {
        Ship ship = ships.add(order);
        audit.done(order);
        return ship.view();
    }

    public ShipView change(ShipChange change) throws Refusal {
        Ship ship = ships.find(change.code()).orElseThrow(() -> Refusal.notFound("ship", change.code()));
        for (String number : change.removeCabins()) {
            ships.requireNeverBooked(change.code(), number);
        }
        ShipView before = ship.view();
        ship.change(change);
        ShipView after = ship.view();
        Replaced replaced = new Replaced()
                .field("name", before.name(), after.name())
                .field("capacity", before.capacity() + " passengers", after.capacity() + " passengers")
                .field("tonnage", before.tonnage(), after.tonnage());
        audit.done(change, change.summary() + replaced);
        return after;
    }
}
