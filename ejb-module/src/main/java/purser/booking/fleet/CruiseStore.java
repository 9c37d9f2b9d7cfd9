package purser.booking.fleet;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import purser.core.Reason;
import purser.core.Refusal;
import purser.storage.ById;
import purser.storage.Select;

@Stateless
public class CruiseStore {

    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    public CruiseView get(String code) throws Refusal {
        return find(code)
                .orElseThrow(() -> new Refusal(Reason.UNKNOWN_CRUISE, "There is no cruise " + code + "."))
                .view();
    }

    public Optional<Cruise> find(String code) {
        return new Select<>(entities, Cruise.class, "select c from Cruise c")
                .where("c.code = ?", code)
                .first();
    }

    public Cruise add(NewCruise order, String currency) throws Refusal {
        if (ById.find(entities, Cruise.class, order.code()).isPresent()) {
            throw new Refusal(Reason.CRUISE_EXISTS, "Cruise " + order.code() + " already exists.");
        }
        Cruise cruise = new Cruise(order, currency);
        entities.persist(cruise);
        return cruise;
    }

    /** A cancelled booking counts too, because its payment and refund name the cruise. */
    public void remove(Cruise cruise) throws Refusal {
        String code = cruise.view().code();
        if (new Select<>(entities, Long.class, "select b.id from Booking b")
                .where("b.cruise = ?", code)
                .exists()) {
            throw new Refusal(Reason.CRUISE_IN_USE, "Cruise " + code + " has bookings, so it cannot be removed.");
        }
        entities.remove(cruise);
    }
}
