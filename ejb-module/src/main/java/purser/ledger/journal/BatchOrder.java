package purser.ledger.journal;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import purser.core.Check;
import purser.core.Days;
import purser.core.InvalidRequest;
import purser.requests.ClaimingOrder;
import purser.requests.Sweeping;

/** Transfers and reversals that are applied in order, all or none. */
public record BatchOrder(List<Item> transfers) implements ClaimingOrder, Sweeping {

    public static final int MAX_ITEMS = 1000;

    /** A batch holds its locks until it is written, and a short list of reversals could name a million legs. */
    public static final int MAX_LEGS = 25_000;

    /** A transfer, or else the id of one to reverse, with the reversal's own date and memo if it has any. */
    public record Item(
            @Nullable TransferOrder transfer,
            @Nullable Long reversalOf,
            @Nullable LocalDate date,
            @Nullable String memo) {

        public Item {
            if ((transfer == null) == (reversalOf == null)) {
                throw new InvalidRequest("reversalOf", "must be given alone, or not at all");
            }
            if (reversalOf == null && (date != null || memo != null)) {
                throw new InvalidRequest("date", "and memo of a transfer belong in its own order");
            }
            date = date == null ? null : Days.bookable("date", date);
            memo = Check.memo(memo);
        }

        public Item(@Nullable TransferOrder transfer, @Nullable Long reversalOf) {
            this(transfer, reversalOf, null, null);
        }

        ReversalOrder reversal() {
            return new ReversalOrder(Objects.requireNonNull(reversalOf), date, memo);
        }
    }

    public BatchOrder {
        if (Check.present("transfers", transfers).isEmpty() || transfers.size() > MAX_ITEMS) {
            throw new InvalidRequest("transfers", "must hold from 1 to " + MAX_ITEMS + " transfers");
        }
        transfers = List.copyOf(transfers);
    }

    /** How errors name an item. */
    public static String place(int index) {
        return "transfers[" + index + "]";
    }

    @Override
    public String action() {
        return "batch";
    }

    @Override
    public String summary() {
        return "A batch of " + transfers.size();
    }

    @Override
    public Set<String> namedAccounts() {
        return orders().stream().flatMap(order -> order.accounts().stream()).collect(Collectors.toSet());
    }

    void requireFewEnoughLegs(long reversed) {
        long legs = reversed
                + orders().stream().mapToLong(order -> order.legs().size()).sum();
        if (legs > MAX_LEGS) {
            throw new InvalidRequest("transfers", "have " + legs + " legs in all, and a batch holds " + MAX_LEGS);
        }
    }

    Set<Long> originals() {
        return transfers.stream().map(Item::reversalOf).filter(Objects::nonNull).collect(Collectors.toSet());
    }

    List<TransferOrder> orders() {
        return transfers.stream().map(Item::transfer).filter(Objects::nonNull).toList();
    }
}
