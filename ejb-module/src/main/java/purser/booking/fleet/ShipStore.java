package purser.booking.fleet;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import purser.core.Reason;
import purser.core.Refusal;
import purser.core.Select;

@Stateless
public class ShipStore {

    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    public Optional<Ship> find(String code) {
        return new Select<>(entities, Ship.class, "select s from Ship s")
                .where("s.code = ?", code)
                .first();
    }

    public Ship add(NewShip order) throws Refusal {
        if (find(order.code()).isPresent()) {
            throw new Refusal(Reason.SHIP_EXISTS, "Ship " + order.code() + " already exists.");
        }
        Ship ship = new Ship(order);
        entities.persist(ship);
        return ship;
    }

    public void requireCabin(String ship, String number) throws Refusal {
        if (new Select<>(entities, String.class, "select s.code from Ship s join s.beds c")
                .where("s.code = ? and key(c) = ?", ship, number)
                .first()
                .isEmpty()) {
            throw Ship.unknownCabin(ship, number);
        }
    }

    public void requireNeverBooked(String ship, String number) throws Refusal {
        if (new Select<>(entities, Long.class, "select b.id from Booking b")
                .where("b.ship = ? and b.cabin = ?", ship, number)
                .first()
                .isPresent()) {
            throw new Refusal(Reason.CABIN_IN_USE, "Cabin " + number + " has bookings, so it cannot be removed.");
        }
    }
}
