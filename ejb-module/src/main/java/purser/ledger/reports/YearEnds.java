package purser.ledger.reports;

import jakarta.persistence.EntityManager;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import purser.core.Chunks;
import purser.core.Dates;
import purser.core.Instants;
import purser.ledger.accounts.AccountType;
import purser.ledger.journal.Leg;
import purser.ledger.reports.YearEndEntry.Change;
import purser.storage.Select;

/** Finds the transfers that close a year. Nothing marks them, so they are found whatever route or release posted them. */
final class YearEnds {

    private record Candidate(long id, LocalDate date, Instant postedAt) {}

    private record DaySum(String account, LocalDate day, BigDecimal amount, BigDecimal earlierPosted) {}

    private static final long NO_TRANSFER = Long.MIN_VALUE;
    private static final int ACCOUNTS_AT_ONCE = 10;

    private final EntityManager entities;

    YearEnds(EntityManager entities) {
        this.entities = entities;
    }

    /** Those that may be dated in this period, and their reversals. */
    List<Long> within(Dates dates) {
        List<Candidate> candidates = new Select<>(entities, Candidate.class, """
                select distinct t.id, e.date, t.postedAt
                from Account q join Entry e on e.account = q.code join Account a on a.code = e.counterparty
                join Transfer t on t.id = e.id.transferId""")
                .where("q.type = ? and t.description.reversalOf is null", AccountType.EQUITY)
                .where(
                        "(a.type = ? and e.amount < 0) or (a.type = ? and e.amount > 0)",
                        AccountType.INCOME,
                        AccountType.EXPENSE)
                .whereGiven("e.date <= ?", dates.through())
                .whereGiven(
                        "e.date >= ? or exists (select 1 from Transfer r where r.description.reversalOf = t.id)",
                        dates.since())
                .list();
        List<Long> found = new ArrayList<>();
        List<Long> more =
                candidates.stream().filter(this::closes).map(Candidate::id).toList();
        while (!more.isEmpty()) {
            found.addAll(more);
            more = new Select<>(entities, Long.class, "select r.id from Transfer r")
                    .whereIn("r.description.reversalOf", more)
                    .list();
        }
        return found;
    }

    /** The same query of the entries e, without theirs. */
    <T> Select<T> leftOutOf(Select<T> entries, Dates dates) {
        List<Long> ids = within(dates);
        return ids.isEmpty() ? entries : entries.where("e.id.transferId not in ?", ids);
    }

    List<Integer> among(List<CandidateEntry> drafts, Function<String, @Nullable AccountType> typeOf) {
        Map<Integer, YearEndEntry> suspects = new TreeMap<>();
        Map<String, List<Integer>> suspectsOfAccount = new HashMap<>();
        for (int i = 0; i < drafts.size(); i++) {
            if (!touchesEquity(drafts.get(i), typeOf)) {
                continue;
            }
            int index = i;
            List<Change> changes = new ArrayList<>();
            net(drafts.get(i))
                    .forEach((account, amount) -> changes.add(new Change(account, typeOf.apply(account), amount)));
            YearEndEntry.suspect(drafts.get(i).date(), changes).ifPresent(suspect -> {
                suspects.put(index, suspect);
                suspect.accounts()
                        .forEach(account -> suspectsOfAccount
                                .computeIfAbsent(account, first -> new ArrayList<>())
                                .add(index));
                countPosted(suspect, NO_TRANSFER, Instants.LAST);
            });
        }
        for (int i = 0; i < drafts.size() && !suspects.isEmpty(); i++) {
            int other = i;
            net(drafts.get(i)).forEach((account, amount) -> {
                for (int index : suspectsOfAccount.getOrDefault(account, List.of())) {
                    if (index != other) {
                        Objects.requireNonNull(suspects.get(index))
                                .count(
                                        account,
                                        drafts.get(other).date(),
                                        amount,
                                        other < index ? amount : BigDecimal.ZERO);
                    }
                }
            });
        }
        suspects.values().removeIf(suspect -> !suspect.closes());
        return List.copyOf(suspects.keySet());
    }

    private static boolean touchesEquity(CandidateEntry draft, Function<String, @Nullable AccountType> typeOf) {
        return draft.legs().stream()
                .anyMatch(leg ->
                        typeOf.apply(leg.from()) == AccountType.EQUITY || typeOf.apply(leg.to()) == AccountType.EQUITY);
    }

    private static Map<String, BigDecimal> net(CandidateEntry draft) {
        Map<String, BigDecimal> net = new HashMap<>();
        for (Leg leg : draft.legs()) {
            net.merge(leg.to(), leg.amount(), BigDecimal::add);
            net.merge(leg.from(), leg.amount().negate(), BigDecimal::add);
        }
        return net;
    }

    private boolean closes(Candidate candidate) {
        List<Change> changes = new Select<>(
                        entities,
                        Change.class,
                        "select a.code, a.type, sum(e.amount) from Entry e join Account a on a.code = e.account")
                .where("e.id.transferId = ?", candidate.id())
                .groupBy("a.code, a.type")
                .list();
        Optional<YearEndEntry> suspect = YearEndEntry.suspect(candidate.date(), changes);
        suspect.ifPresent(entry -> countPosted(entry, candidate.id(), candidate.postedAt()));
        return suspect.filter(YearEndEntry::closes).isPresent();
    }

    /** In slices, because a look-up has no transaction in which to stream. */
    private void countPosted(YearEndEntry suspect, long ownId, Instant postedAt) {
        for (List<String> accounts : Chunks.of(suspect.accounts(), ACCOUNTS_AT_ONCE)) {
            new Select<>(entities, DaySum.class, """
                    select e.account, e.date, sum(e.amount), sum(case when e.postedAt < ? then e.amount else 0 end)
                    from Entry e""", postedAt)
                    .whereIn("e.account", accounts)
                    .where("e.date <= ? and e.id.transferId <> ?", suspect.lastDay(), ownId)
                    .groupBy("e.account, e.date")
                    .list()
                    .forEach(sum -> suspect.count(sum.account(), sum.day(), sum.amount(), sum.earlierPosted()));
        }
    }
}
