package purser.ledger.journal;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import purser.core.Reason;
import purser.core.Refusal;

public record TransferView(
        long id,
        TransferKind kind,
        List<LegView> legs,
        @Nullable String memo,
        @Nullable String reference,
        Instant postedAt,
        String postedBy,
        @Nullable Long reversalOf,
        @Nullable Long reversedBy) {

    Posting reversal() throws Refusal {
        String payer = legs.get(0).from();
        if (kind.owned()) {
            String remedy = kind == TransferKind.TRADE
                    ? "trade. Place the opposite trade"
                    : "booking. Cancel or book the passage";
            throw new Refusal(Reason.TRANSFER_OWNED, "Transfer " + id + " settles a " + remedy + " instead.", payer);
        }
        if (reversedBy != null) {
            throw new Refusal(
                    Reason.ALREADY_REVERSED, "Transfer " + id + " is already reversed by " + reversedBy + ".", payer);
        }
        List<Leg> back = legs.stream()
                .map(leg -> new Leg(leg.to(), leg.from(), leg.amount()))
                .toList();
        return new Posting(TransferKind.REVERSAL, back, "Reversal of transfer " + id, null, id);
    }
}
