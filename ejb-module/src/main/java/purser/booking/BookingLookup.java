package purser.booking;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import purser.access.Callers;
import purser.booking.fleet.FleetLookup;
import purser.booking.fleet.ShipSummary;
import purser.core.Page;
import purser.core.PageRequest;
import purser.core.Refusal;
import purser.core.Roles;
import purser.load.Workload;
import purser.storage.Select;

@Stateless
@RolesAllowed({Roles.VIEWER, Roles.OPERATOR, Roles.ADMIN})
public class BookingLookup {

    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    @EJB
    private FleetLookup fleet;

    @Inject
    private Callers callers;

    @Resource
    private SessionContext context;

    public Optional<BookingView> find(long id) {
        return views(rows().where("b.id = ?", id)).stream().findFirst();
    }

    /** Newest first. */
    public Page<BookingView> list(BookingFilter filter, PageRequest page) {
        return page(
                new Select<>(entities, Long.class, "select b.id from Booking b")
                        .visibleTo(callers.of(context), "{b.account}")
                        .whereGiven("b.cruise = ?", filter.cruise())
                        .whereGiven("b.account = ?", filter.account())
                        .whereGiven("b.state = ?", filter.state()),
                page);
    }

    public Optional<BookingView> paidOrRefundedBy(long transferId) {
        return views(rows().where("b.transferId = ? or b.refundId = ?", transferId, transferId)).stream()
                .findFirst();
    }

    /** Newest first. The text is looked for in the email, the cruise, the account and the passengers, in any case. */
    public Page<BookingView> search(String text, PageRequest page) {
        return Workload.SEARCH.run(() -> page(
                new Select<>(entities, Long.class, "select distinct b.id from Booking b left join b.passengers p")
                        .containing(text, "b.email", "b.cruise", "b.account", "p"),
                page));
    }

    public Manifest manifest(String cruise) throws Refusal {
        ShipSummary ship = fleet.shipOf(cruise);
        List<BookingView> booked = views(rows().where("b.cruise = ? and b.liveCabin is not null", cruise)).stream()
                .sorted(Comparator.comparingInt(
                                (BookingView booking) -> booking.cabin().length())
                        .thenComparing(BookingView::cabin))
                .toList();
        int passengers =
                booked.stream().mapToInt(booking -> booking.passengers().size()).sum();
        return new Manifest(
                cruise, ship.capacity(), passengers, ship.cabinCount(), ship.cabinCount() - booked.size(), booked);
    }

    /** On the cruises of this ship that depart on that day or later. */
    public List<Occupancy> occupancy(String ship, LocalDate since) {
        return new Select<>(entities, Occupancy.class, """
                        select b.cruise, b.cabin, size(b.passengers) from Booking b join Cruise c on c.code = b.cruise""")
                .where("b.ship = ? and b.liveCabin is not null and c.departs >= ?", ship, since)
                .visibleTo(callers.of(context), "{b.account}")
                .orderBy("c.departs, b.cruise, b.id")
                .list();
    }

    /** Empty if the booking has no email. */
    public Optional<MailProgress> mailOf(long id) {
        return new Select<>(
                        entities,
                        MailProgress.class,
                        "select m.id, m.state from Mail m join Booking b on b.id = m.bookingId")
                .where("b.id = ?", id)
                .visibleTo(callers.of(context), "{b.account}")
                .first();
    }

    private Page<BookingView> page(Select<Long> matching, PageRequest page) {
        Page<Long> ids = matching.whereGiven("b.id < ?", page.afterId())
                .orderBy("b.id desc")
                .page(page, id -> id);
        return new Page<>(ids.items().isEmpty() ? List.of() : views(rows().whereIn("b.id", ids.items())), ids.next());
    }

    private Select<Booking> rows() {
        return new Select<>(entities, Booking.class, "select b from Booking b left join fetch b.passengers")
                .visibleTo(callers.of(context), "{b.account}");
    }

    private static List<BookingView> views(Select<Booking> rows) {
        return rows.orderBy("b.id desc").list().stream()
                .distinct()
                .map(Booking::view)
                .toList();
    }
}
