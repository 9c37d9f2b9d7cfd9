package purser.booking.fleet;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.ejb.Stateless;
import purser.audit.AuditStore;
import purser.booking.mail.MailStore;
import purser.core.Reason;
import purser.core.Refusal;
import purser.core.Replaced;
import purser.core.Roles;
import purser.ledger.accounts.AccountStore;

@Stateless
@RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
public class Cruises {

    @EJB
    private ShipStore ships;

    @EJB
    private CruiseStore cruises;

    @EJB
    private AccountStore accounts;

    @EJB
    private MailStore mail;

    @EJB
    private AuditStore audit;

    public CruiseView add(NewCruise order) throws Refusal {
        if (ships.find(order.ship()).isEmpty()) {
            throw new Refusal(Reason.UNKNOWN_SHIP, "There is no ship " + order.ship() + ".");
        }
        Cruise cruise = cruises.add(order, accounts.currencyOf(order.revenueAccount()));
        audit.done(order);
        return cruise.view();
    }

    public CruiseView change(CruiseChange change) throws Refusal {
        Cruise cruise = addressed(change.code());
        CruiseView before = cruise.view();
        cruise.change(change);
        CruiseView after = cruise.view();
        if (change.name() != null || change.departs() != null) {
            mail.rewordUnsent(change.code());
        }
        Replaced replaced = new Replaced()
                .field("name", before.name(), after.name())
                .field("departs", before.departs(), after.departs())
                .field("fare", before.price(), after.price())
                .field("sales close", before.salesClose(), after.salesClose());
        audit.done(change, change.summary(fare -> after.price().toString()) + replaced);
        return after;
    }

    public CruiseView remove(CruiseRemoval order) throws Refusal {
        Cruise cruise = addressed(order.code());
        CruiseView removed = cruise.view();
        ships.claimAllCabins(removed.ship());
        cruises.remove(cruise);
        audit.done(
                order,
                order.summary() + " of ship " + removed.ship() + ", name: " + removed.name() + ", departs: "
                        + removed.departs() + ", fare: " + removed.price());
        return removed;
    }

    private Cruise addressed(String code) throws Refusal {
        return cruises.find(code).orElseThrow(() -> Refusal.notFound("cruise", code));
    }
}
