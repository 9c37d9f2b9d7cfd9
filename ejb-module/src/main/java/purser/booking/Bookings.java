package purser.booking;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import purser.access.Callers;
import purser.audit.AuditStore;
import purser.booking.fleet.CruiseStore;
import purser.booking.fleet.CruiseView;
import purser.booking.fleet.ShipStore;
import purser.booking.mail.MailStore;
import purser.core.Caller;
import purser.core.Instants;
import purser.core.Json;
import purser.core.LedgerClock;
import purser.core.Reach;
import purser.core.Refusal;
import purser.core.Replaced;
import purser.core.Roles;
import purser.ledger.journal.Draft;
import purser.ledger.journal.Journal;
import purser.requests.AnswerStore;
import purser.requests.RequestKey;

@Stateless
@RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
public class Bookings {

    @EJB
    private CruiseStore cruises;

    @EJB
    private ShipStore ships;

    @EJB
    private BookingStore bookings;

    @EJB
    private Journal journal;

    @EJB
    private MailStore mail;

    @EJB
    private AnswerStore answers;

    @EJB
    private AuditStore audit;

    @Inject
    private Callers callers;

    @Inject
    private LedgerClock clock;

    @Resource
    private SessionContext context;

    public BookingView book(BookingOrder order, RequestKey key) throws Refusal {
        Caller caller = callers.of(context);
        // The journal would refuse too, but only after the cruise had been described.
        caller.reach().require(order.accounts());
        CruiseView cruise = cruises.get(order.cruise());
        caller.reach().require(Set.of(cruise.revenueAccount()));
        cruise.requireOnSale(Instants.now());
        order.requireAsOffered(cruise, clock.today());
        ships.claimCabin(cruise.ship(), order.cabin());
        Draft draft = journal.open(caller, Set.copyOf(List.of(order.account(), cruise.revenueAccount())));
        draft.accounts().get(order.account()).requireCurrencyOf(draft.accounts().get(cruise.revenueAccount()));
        Booking booking = bookings.reserve(order, cruise);
        if (!order.names().isEmpty()) {
            requireRoom(cruise, booking.view());
        }
        booking.paidBy(journal.post(draft, booking.payment(cruise, draft)));
        booking.confirmation(cruise).ifPresent(mail::queue);
        return answers.keep(key, booking.view());
    }

    /** A new address gets the confirmation anew. Names can be corrected even where the ship has become too small. */
    public BookingView change(BookingChange change) throws Refusal {
        Booking booking = bookings.lock(change.bookingId());
        BookingView before = booking.view();
        Reach reach = callers.of(context).reach();
        reach.requireSight(Set.of(before.account()), "booking", before.id());
        CruiseView cruise = cruises.get(before.cruise());
        reach.require(Set.of(cruise.revenueAccount()));
        booking.change(change);
        BookingView after = booking.view();
        if (after.passengers().size() > before.passengers().size()) {
            ships.claimAllCabins(cruise.ship());
            requireRoom(cruise, after);
        }
        if (!Objects.equals(before.email(), after.email())) {
            mail.discard(after.id());
            booking.confirmation(cruise).ifPresent(mail::queue);
        }
        Replaced replaced = new Replaced()
                .field("email", before.email(), after.email())
                .field("passengers", Json.write(before.passengers()), Json.write(after.passengers()));
        audit.done(change, change.summary() + replaced);
        return after;
    }

    public BookingView cancel(CancellationOrder order, RequestKey key) throws Refusal {
        Booking booking = bookings.lock(order.bookingId());
        String account = booking.view().account();
        Caller caller = callers.of(context);
        caller.reach().requireSight(Set.of(account), "booking", order.bookingId());
        CruiseView cruise = cruises.get(booking.view().cruise());
        Draft draft = journal.open(caller, Set.of(account, cruise.revenueAccount()));
        booking.cancelledBy(journal.post(draft, booking.refund(cruise, draft)));
        mail.withdraw(order.bookingId());
        return answers.keep(key, booking.view());
    }

    private void requireRoom(CruiseView cruise, BookingView booking) throws Refusal {
        int named = booking.passengers().size();
        ships.berth(cruise.ship(), booking.cabin()).requireRoom(named, bookings.passengersOf(cruise.code()) - named);
    }
}
