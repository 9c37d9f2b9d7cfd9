package purser.booking;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import purser.booking.fleet.CruiseView;
import purser.core.Reason;
import purser.core.Refusal;
import purser.storage.ById;
import purser.storage.Select;

@Stateless
public class BookingStore {

    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    /** Where Serializable lets a rival through, as H2's does, the unique key stops it and its retry is refused here. */
    public Booking reserve(BookingOrder order, CruiseView cruise) throws Refusal {
        Booking booking = new Booking(order, cruise);
        if (new Select<>(entities, Long.class, "select b.id from Booking b")
                .where("b.cruise = ? and b.liveCabin = ?", cruise.code(), order.cabin())
                .exists()) {
            throw new Refusal(
                    Reason.CABIN_TAKEN, "Cabin " + order.cabin() + " on " + cruise.code() + " is already booked.");
        }
        entities.persist(booking);
        return booking;
    }

    /**
     * No lock covers bookings that do not exist yet. But each booking of a cruise changes its revenue account, so one
     * that would miss a rival in this sum fails on that account's lock instead, even on H2. A correction that adds
     * passengers claims all cabins to the same end.
     */
    public long passengersOf(String cruise) {
        entities.flush();
        return new Select<>(entities, Long.class, "select count(*) from Booking b join b.passengers p")
                .where("b.cruise = ? and b.liveCabin is not null", cruise)
                .list()
                .get(0);
    }

    public Booking lock(long id) throws Refusal {
        return ById.lock(entities, Booking.class, id).orElseThrow(() -> Refusal.notFound("booking", id));
    }
}
