package purser.ledger.proposals;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import purser.core.Caller;
import purser.core.Refusal;
import purser.ledger.journal.Description;
import purser.ledger.journal.Draft;
import purser.ledger.journal.Posting;
import purser.storage.ById;
import purser.storage.Select;

@Stateless
public class ProposalStore {
    private record Parties(String payer, String payee) {}

    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    public Proposal add(Posting posting, Draft draft) throws Refusal {
        Proposal proposal = new Proposal(posting, draft);
        String reference = posting.description().reference();
        if (reference != null
                && new Select<>(entities, Long.class, "select p.id from Proposal p")
                        .where("p.state = ? and p.reference = ?", ProposalState.PENDING, reference)
                        .exists()) {
            throw Description.referenceExists("A pending proposal", reference);
        }
        entities.persist(proposal);
        return proposal;
    }

    /** The accounts to lock before {@link #load}; a proposal's legs never change. */
    public Set<String> accountsOf(Caller caller, long id) throws Refusal {
        Set<String> codes = new HashSet<>();
        new Select<>(entities, Parties.class, "select l.payer, l.payee from Proposal p join p.legs l")
                .where("p.id = ?", id)
                .list()
                .forEach(leg -> codes.addAll(List.of(leg.payer(), leg.payee())));
        caller.reach().requireSight(codes, "proposal", id);
        return codes;
    }

    public Proposal load(long id) {
        return ById.find(entities, Proposal.class, id).orElseThrow();
    }
}
