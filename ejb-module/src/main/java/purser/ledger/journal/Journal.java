package purser.ledger.journal;

import jakarta.ejb.EJB;
import jakarta.ejb.Stateless;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import purser.core.Caller;
import purser.core.Refusal;
import purser.ledger.accounts.AccountStore;
import purser.ledger.accounts.LockedAccounts;

/**
 * The one entrance: every route posts here, for a caller that it passes in, inside that route's own transaction. A posting
 * takes three steps. {@link #open} locks the accounts, {@link Draft#add} checks and applies it, and the draft is written.
 */
@Stateless
public class Journal {
    @EJB
    private AccountStore accounts;

    @EJB
    private TransferStore transfers;

    /** Locks all the accounts at once, in the order that every posting uses, so that no two can deadlock. */
    public Draft open(Caller caller, Set<String> codes) throws Refusal {
        caller.reach().require(codes);
        return new Draft(caller, accounts.lock(codes));
    }

    public TransferView post(Caller caller, Posting posting) throws Refusal {
        return post(open(caller, posting.accounts()), posting);
    }

    /** For a route that had to lock the accounts before it could say what to post. */
    public TransferView post(Draft draft, Posting posting) throws Refusal {
        requireUnused(draft.caller(), posting.description().reference());
        Settlement settlement = draft.add(posting);
        return settlement.view(write(draft, written -> {}).get(0));
    }

    public TransferView reverse(Caller caller, ReversalOrder order) throws Refusal {
        Draft draft = open(caller, transfers.get(caller, order.transferId()).accounts());
        // Read again: a rival reversal may have committed while this one waited for the locks.
        return post(
                draft,
                Posting.reversing(
                        transfers.get(caller, order.transferId()),
                        order,
                        draft.accounts().today()));
    }

    public List<TransferView> postAll(Caller caller, BatchOrder order) throws Refusal {
        List<Long> reversed = transfers.visibleAmong(caller, order.originals());
        order.requireFewEnoughLegs(transfers.legsOf(reversed));
        Set<String> codes = new HashSet<>(order.namedAccounts());
        transfers.findAll(reversed).values().forEach(original -> codes.addAll(original.accounts()));
        // The draft refuses these, and the refusal then names its item.
        codes.removeIf(code -> !caller.reach().covers(code));
        Draft draft = open(caller, codes);
        new Batch(
                        draft,
                        transfers.findAll(reversed),
                        usedAmong(order.orders().stream().map(TransferOrder::reference)))
                .add(order);
        return views(draft.take(), draft.accounts());
    }

    /** Locks those of the postings' accounts that nobody else holds, and waits for none. */
    public SharedDraft openShared(List<Posting> postings) {
        return new SharedDraft(
                accounts.lockFree(postings.stream()
                        .flatMap(posting -> posting.accounts().stream())
                        .collect(Collectors.toSet())),
                usedAmong(postings.stream().map(posting -> posting.description().reference()))
                        .keySet());
    }

    public List<TransferView> write(SharedDraft draft) {
        return views(draft.settlements(), draft.accounts());
    }

    /** Writes what was added to the draft, and gives the ids in that order. After many postings, open a new draft. */
    public List<Long> write(Draft draft, IntConsumer written) {
        return transfers.add(draft.take(), draft.accounts(), written);
    }

    /** A rival that uses the reference at the same moment, on other accounts, meets the unique index instead. */
    public void requireUnused(Caller caller, @Nullable String reference) throws Refusal {
        if (reference != null) {
            Long earlier = transfers.idsByReference(List.of(reference)).get(reference);
            if (earlier != null) {
                throw Description.referenceExists(caller, earlier, reference);
            }
        }
    }

    private Map<String, Long> usedAmong(Stream<@Nullable String> references) {
        return transfers.idsByReference(references.filter(Objects::nonNull).collect(Collectors.toSet()));
    }

    private List<TransferView> views(List<Settlement> settlements, LockedAccounts locked) {
        List<Long> ids = transfers.add(settlements, locked, written -> {});
        return IntStream.range(0, ids.size())
                .mapToObj(i -> settlements.get(i).view(ids.get(i)))
                .toList();
    }
}
