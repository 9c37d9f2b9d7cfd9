package purser.booking.fleet;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.ejb.Stateless;
import java.util.Optional;
import purser.audit.AuditStore;
import purser.core.Refusal;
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
        ship.change(change);
        audit.done(change);
        return ship.view();
    }
}
