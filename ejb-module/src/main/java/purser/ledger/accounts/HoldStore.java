package purser.ledger.accounts;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import purser.core.Caller;
import purser.core.Reason;
import purser.core.Refusal;
import purser.storage.ById;
import purser.storage.Select;

@Stateless
public class HoldStore {

    private static final int DUE_AT_ONCE = 1000;

    private record Due(long id, String payee) {}

    private record Parties(String payer, String payee) {}

    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    public Hold add(HoldOrder order, LockedAccounts accounts) throws Refusal {
        Hold hold = new Hold(order, accounts);
        String reference = order.reference();
        if (reference != null
                && new Select<>(entities, Long.class, "select h.id from Hold h")
                        .where("h.reference = ?", reference)
                        .exists()) {
            throw new Refusal(Reason.REFERENCE_EXISTS, "Another hold already has the reference " + reference + ".");
        }
        entities.persist(hold);
        return hold;
    }

    /** The accounts to lock before {@link #load}; a hold's parties never change. */
    public Set<String> partiesOf(Caller caller, long id) throws Refusal {
        return new Select<>(entities, Parties.class, "select h.payer, h.payee from Hold h")
                .where("h.id = ?", id)
                .visibleTo(caller, "{h.payer} or {h.payee}")
                .first()
                .map(parties -> Set.of(parties.payer(), parties.payee()))
                .orElseThrow(() -> Refusal.notFound("hold", id));
    }

    public Hold load(long id) {
        return ById.find(entities, Hold.class, id).orElseThrow();
    }

    /** The payees of some holds that have run out, by the holds' ids. */
    public Map<Long, String> due(String payer, Instant now) {
        return new Select<>(entities, Due.class, "select h.id, h.payee from Hold h")
                        .where("h.payer = ? and h.state = ? and h.expiresAt <= ?", payer, HoldState.OPEN, now)
                        .list(DUE_AT_ONCE)
                        .stream()
                        .collect(Collectors.toMap(Due::id, Due::payee));
    }
}
