package purser.ledger.journal;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import java.time.Instant;
import java.util.List;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
public class Transfer {

    static final String IDS = "transfer_ids";
    static final int IDS_PER_FETCH = 50;

    @Id
    @GeneratedValue(generator = IDS)
    @SequenceGenerator(name = IDS, sequenceName = IDS, allocationSize = IDS_PER_FETCH)
    private long id;

    @Enumerated(EnumType.STRING)
    private TransferKind kind;

    private @Nullable String memo;
    private @Nullable String reference;
    private @Nullable Long reversalOf;
    private Instant postedAt;
    private String postedBy;

    protected Transfer() {}

    Transfer(Settlement settlement, String user) {
        Posting posting = settlement.posting();
        this.kind = posting.kind();
        this.memo = posting.memo();
        this.reference = posting.reference();
        this.reversalOf = posting.reversalOf();
        this.postedAt = settlement.postedAt();
        this.postedBy = user;
    }

    long id() {
        return id;
    }

    TransferView view(List<Movement> movements) {
        List<LegView> legs = movements.subList(0, movements.size() / 2).stream()
                .map(credit -> new LegView(
                        credit.counterparty(),
                        credit.account(),
                        credit.amount().amount(),
                        credit.amount().currency()))
                .toList();
        return new TransferView(id, kind, legs, memo, reference, postedAt, postedBy, reversalOf, null);
    }
}
