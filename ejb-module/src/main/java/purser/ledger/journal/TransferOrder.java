package purser.ledger.journal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import purser.core.Check;
import purser.core.InvalidRequest;
import purser.core.Order;

public record TransferOrder(List<Leg> legs, @Nullable String memo) implements Order {

    public static final int MAX_LEGS = 1000;

    public TransferOrder {
        if (Check.present("legs", legs).isEmpty() || legs.size() > MAX_LEGS) {
            throw new InvalidRequest("legs", "must hold from 1 to " + MAX_LEGS + " legs");
        }
        legs = legs.stream().map(leg -> Check.present("Each leg", leg)).toList();
        memo = Check.memo(memo);
    }

    public static TransferOrder of(String from, String to, BigDecimal amount, @Nullable String memo) {
        return new TransferOrder(List.of(new Leg(from, to, amount)), memo);
    }

    public Posting posting() {
        return new Posting(TransferKind.TRANSFER, legs, memo, null, null);
    }

    @Override
    public String action() {
        return "transfer";
    }

    @Override
    public String summary() {
        return legs.stream()
                .map(leg -> leg.amount().toPlainString() + " from " + leg.from() + " to " + leg.to())
                .collect(Collectors.joining(", ", "Transfer ", ""));
    }

    @Override
    public Set<String> accounts() {
        return posting().accounts();
    }
}
