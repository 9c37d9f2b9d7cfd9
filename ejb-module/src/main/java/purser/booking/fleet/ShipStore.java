package purser.booking.fleet;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import purser.core.Reason;
import purser.core.Refusal;
import purser.storage.Select;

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

    /**
     * Changes the cabin's row, so that its removal conflicts with this transaction. H2 lets a delete and a rival's
     * insert both pass a foreign key, and sees a conflict only where a value differs.
     */
    public void claimCabin(String ship, String number) throws Refusal {
        int found = entities.createNativeQuery("update cabin set claims = claims + 1 where ship = ?1 and number = ?2")
                .setParameter(1, ship)
                .setParameter(2, number)
                .executeUpdate();
        if (found == 0) {
            throw Ship.unknownCabin(ship, number);
        }
    }

    /** Conflicts with every booking on this ship that is in flight, even on H2, since each claims one of them. */
    public void claimAllCabins(String ship) {
        entities.createNativeQuery("update cabin set claims = claims + 1 where ship = ?1")
                .setParameter(1, ship)
                .executeUpdate();
    }

    /** Of a cabin that this transaction has claimed. */
    public Berth berth(String ship, String number) {
        return new Select<>(entities, Berth.class, "select key(c), value(c), s.capacity from Ship s join s.beds c")
                .where("s.code = ? and key(c) = ?", ship, number)
                .list()
                .get(0);
    }

    public void requireNeverBooked(String ship, String number) throws Refusal {
        if (new Select<>(entities, Long.class, "select b.id from Booking b")
                .where("b.ship = ? and b.cabin = ?", ship, number)
                .exists()) {
            throw new Refusal(Reason.CABIN_IN_USE, "Cabin " + number + " has bookings, so it cannot be removed.");
        }
    }
}
