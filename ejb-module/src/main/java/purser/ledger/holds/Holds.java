package purser.ledger.holds;

import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.ejb.Stateless;
import java.util.Set;
import purser.audit.AuditStore;
import purser.core.Refusal;
import purser.core.Roles;
import purser.ledger.accounts.AccountStore;
import purser.ledger.accounts.Hold;
import purser.ledger.accounts.HoldOrder;
import purser.ledger.accounts.HoldStore;
import purser.ledger.accounts.HoldView;
import purser.ledger.accounts.LockedAccounts;
import purser.ledger.journal.Journal;
import purser.ledger.journal.Leg;
import purser.ledger.journal.Posting;
import purser.ledger.journal.TransferKind;
import purser.ledger.journal.TransferView;
import purser.requests.AnswerStore;
import purser.requests.RequestKey;

@Stateless
@RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
public class Holds {

    @EJB
    private AccountStore accounts;

    @EJB
    private HoldStore holds;

    @EJB
    private Journal journal;

    @EJB
    private AuditStore audit;

    @EJB
    private AnswerStore answers;

    public HoldView place(HoldOrder order, RequestKey key) throws Refusal {
        Hold hold = holds.add(order, accounts.lock(order.accounts()));
        audit.done(order);
        return answers.keep(key, hold.view());
    }

    public HoldView capture(CaptureOrder order, RequestKey key) throws Refusal {
        LockedAccounts locked = accounts.lock(holds.partiesOf(order.holdId()));
        Hold hold = holds.load(order.holdId());
        HoldView terms = hold.view();
        Leg leg = new Leg(terms.from(), terms.to(), hold.capture(order.amount(), locked));
        TransferView transfer = journal.post(Posting.of(TransferKind.CAPTURE, leg, terms.memo()), locked);
        hold.settledBy(transfer.id(), transfer.postedAt());
        return answers.keep(key, hold.view());
    }

    public HoldView release(ReleaseOrder order, RequestKey key) throws Refusal {
        LockedAccounts locked = accounts.lock(holds.partiesOf(order.holdId()));
        Hold hold = holds.load(order.holdId());
        hold.release(locked);
        audit.done(order);
        return answers.keep(key, hold.view());
    }

    /** Locking an account expires its due holds, so a second node finds nothing left to do. */
    @PermitAll
    public void expireDue(String payer) {
        accounts.lock(Set.of(payer));
    }
}
