package purser.ledger.journal;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import purser.core.Chunks;
import purser.core.Refusal;

@Stateless
public class TransferStore {

    private static final int REFERENCES_PER_STATEMENT = 1000;

    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    @Resource
    private SessionContext context;

    public TransferView add(Settlement settlement) {
        Transfer transfer =
                new Transfer(settlement, context.getCallerPrincipal().getName());
        entities.persist(transfer);
        List<Movement> movements = settlement.movements();
        for (int line = 0; line < movements.size(); line++) {
            entities.persist(new Entry(new Entry.Key(transfer.id(), line), movements.get(line), settlement.postedAt()));
        }
        return transfer.view(movements);
    }

    public void addAll(List<Settlement> settlements, IntConsumer written) {
        new BulkInsert(entities, context.getCallerPrincipal().getName()).write(settlements, written);
    }

    public TransferView get(long id) throws Refusal {
        return new TransferQuery(entities).find(id).orElseThrow(() -> Refusal.notFound("transfer", id));
    }

    /** What was posted under each of these references, for those that the journal has. */
    public Map<String, Posting> byReference(Collection<String> references) {
        TransferQuery query = new TransferQuery(entities);
        Map<String, Posting> found = new HashMap<>();
        for (List<String> chunk : Chunks.of(references, REFERENCES_PER_STATEMENT)) {
            for (TransferView posted : query.withLegs(
                    query.heads().where("t.reference in ?", chunk).list())) {
                List<Leg> legs = posted.legs().stream()
                        .map(leg -> new Leg(leg.from(), leg.to(), leg.amount()))
                        .toList();
                found.put(
                        posted.reference(), new Posting(posted.kind(), legs, posted.memo(), posted.reference(), null));
            }
        }
        return found;
    }
}
