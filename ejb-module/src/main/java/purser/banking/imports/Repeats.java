package purser.banking.imports;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import purser.banking.lines.BankLine;
import purser.banking.lines.BankLineStore.Known;
import purser.banking.lines.NewLine;
import purser.banking.lines.Span;
import purser.ledger.files.Findings;

/**
 * Tells new lines from those that are stored. Each stored line stands for one line of a statement at most, so two equal
 * payments stay two.
 */
final class Repeats {
    private record DayAndAmount(LocalDate date, BigDecimal amount) {
        DayAndAmount {
            amount = amount.stripTrailingZeros();
        }
    }

    private final String account;
    private final long file;
    private final Findings findings;
    private final Set<Long> needed = new HashSet<>();
    private final Map<String, Integer> lastOccurrence = new HashMap<>();
    private final Map<Long, Span> spans = new HashMap<>();
    private final Map<LocalDate, List<Long>> byEdge = new HashMap<>();
    private final Map<String, List<Known>> byContent = new HashMap<>();
    private final Map<DayAndAmount, List<Known>> byDayAndAmount = new HashMap<>();

    Repeats(String account, long file, Findings findings) {
        this.account = account;
        this.file = file;
        this.findings = findings;
    }

    void know(Span span, long id) {
        if (spans.put(id, span) == null) {
            Stream.of(span.firstDay(), span.lastDay())
                    .distinct()
                    .forEach(day -> byEdge.computeIfAbsent(day, first -> new ArrayList<>())
                            .add(id));
        }
    }

    /** The files whose lines stood in for this one's. */
    Set<Long> neededFiles() {
        return needed;
    }

    void know(Known line) {
        lastOccurrence.merge(line.fingerprint(), line.occurrence(), Math::max);
        byContent
                .computeIfAbsent(line.fingerprint(), first -> new ArrayList<>(1))
                .add(line);
        byDayAndAmount
                .computeIfAbsent(new DayAndAmount(line.date(), line.amount()), first -> new ArrayList<>(1))
                .add(line);
    }

    /** The statement's new lines, which are known from then on. */
    List<BankLine> freshOf(Arrival statement, long id) {
        know(statement.span(), id);
        Set<Long> neighbours = neighboursOf(statement.span());
        Set<Known> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        Predicate<Known> take = known -> !neighbours.contains(known.statementId()) && taken.add(known);
        Map<Object, Iterator<Known>> cursors = new HashMap<>();
        Map<Integer, String> unseen = new LinkedHashMap<>();
        for (int i = 0; i < statement.lines().size(); i++) {
            String fingerprint = statement.lines().get(i).fingerprint();
            Known same = next(byContent, fingerprint, cursors, take);
            if (same == null) {
                unseen.put(i, fingerprint);
            } else {
                needed.add(same.fileId());
            }
        }
        unseen.keySet().removeIf(i -> {
            NewLine line = statement.lines().get(i);
            Known alike = next(byDayAndAmount, new DayAndAmount(line.date(), line.amount()), cursors, take);
            if (alike == null || !isReworded(statement, i, alike)) {
                return false;
            }
            needed.add(alike.fileId());
            return true;
        });
        List<BankLine> fresh = new ArrayList<>();
        unseen.forEach((i, fingerprint) -> {
            NewLine line = statement.lines().get(i);
            int occurrence = lastOccurrence.getOrDefault(fingerprint, 0) + 1;
            fresh.add(new BankLine(account, file, id, line, fingerprint, occurrence));
            know(new Known(file, id, line.date(), line.amount(), fingerprint, occurrence));
        });
        return fresh;
    }

    /** A statement with balances has every line of its days, so what another file words differently is one of them. */
    private boolean isReworded(Arrival statement, int index, Known alike) {
        Span earlier = Objects.requireNonNull(spans.get(alike.statementId()));
        boolean same = statement.span().closing() != null
                || (earlier.closing() != null && alike.date().isBefore(earlier.lastDay()));
        statement.notice(
                findings,
                index,
                "A stored line has this date and amount, but other words. "
                        + (same
                                ? "A statement with balances has only one of them, so this one is skipped."
                                : "This one is added as another payment."));
        return same;
    }

    /** The statements that lead to this one on its first day, or go on from it on its last. Their lines are other lines. */
    private Set<Long> neighboursOf(Span span) {
        Set<Long> found = new HashSet<>();
        follow(span, span.firstDay(), (from, other) -> other.leadsTo(from), found);
        follow(span, span.lastDay(), Span::leadsTo, found);
        found.removeIf(id -> span.equals(spans.get(id)));
        return found;
    }

    private void follow(Span start, LocalDate day, BiPredicate<Span, Span> adjoins, Set<Long> found) {
        Deque<Span> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            Span from = open.pop();
            for (long id : byEdge.getOrDefault(day, List.of())) {
                Span other = Objects.requireNonNull(spans.get(id));
                if (adjoins.test(from, other) && found.add(id)) {
                    open.push(other);
                }
            }
        }
    }

    /** Goes on where the last search for this key ended, so that many equal lines cost no more than different ones. */
    private static <K> @Nullable Known next(
            Map<K, List<Known>> index, K key, Map<Object, Iterator<Known>> cursors, Predicate<Known> take) {
        List<Known> stored = index.get(key);
        Iterator<Known> rest =
                stored == null ? Collections.emptyIterator() : cursors.computeIfAbsent(key, first -> stored.iterator());
        while (rest.hasNext()) {
            Known known = rest.next();
            if (take.test(known)) {
                return known;
            }
        }
        return null;
    }
}
