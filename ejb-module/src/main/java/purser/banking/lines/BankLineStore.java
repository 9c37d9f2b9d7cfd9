package purser.banking.lines;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import purser.core.Chunks;
import purser.core.Dates;
import purser.core.Refusal;
import purser.storage.Locks;
import purser.storage.Select;

@Stateless
public class BankLineStore {
    /** A stored line, as far as telling a repeat needs it. */
    public record Known(
            long fileId, long statementId, LocalDate date, BigDecimal amount, String fingerprint, int occurrence) {}

    private record Stored(
            long id,
            @Nullable String bankNumber,
            LocalDate firstDay,
            LocalDate lastDay,
            @Nullable BigDecimal opening,
            @Nullable BigDecimal closing) {}

    private record DaySum(LocalDate date, BigDecimal amount) {}

    private static final int PER_STATEMENT = 1000;
    private static final Duration LOCK_WAIT = Duration.ofSeconds(30);

    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    /** False if the account never had a statement, and so has nothing to lock. */
    public boolean lock(String account) {
        TypedQuery<BankAccount> row = entities.createQuery(
                        "select b from BankAccount b where b.account = ?1", BankAccount.class)
                .setParameter(1, account);
        return !Locks.forUpdate(row, LOCK_WAIT).getResultList().isEmpty();
    }

    /** Of two first imports that race, the second meets the primary key and is tried again. */
    public void lockOrBegin(String account) {
        if (!lock(account)) {
            entities.persist(new BankAccount(account));
            entities.flush();
        }
    }

    /** With their ids, in the order of their arrival. */
    public Map<Span, Long> statements(String account) {
        Map<Span, Long> ids = new LinkedHashMap<>();
        new Select<>(
                        entities,
                        Stored.class,
                        "select s.id, s.bankNumber, s.firstDay, s.lastDay, s.opening, s.closing from BankStatement s")
                .where("s.account = ?", account)
                .orderBy("s.id")
                .forEach(row -> ids.put(
                        new Span(row.bankNumber(), row.firstDay(), row.lastDay(), row.opening(), row.closing()),
                        row.id()));
        return ids;
    }

    /** The day on which the account's statements begin, if it has any. */
    public Optional<LocalDate> firstDay(String account) {
        return new Select<>(entities, LocalDate.class, "select s.firstDay from BankStatement s")
                .where("s.account = ?", account)
                .orderBy("s.firstDay")
                .first();
    }

    public Optional<String> otherAccountOf(String bankNumber, String account) {
        return new Select<>(entities, String.class, "select s.account from BankStatement s")
                .where("s.bankNumber = ? and s.account <> ?", bankNumber, account)
                .first();
    }

    public long add(String account, long fileId, Span span) {
        BankStatement statement = new BankStatement(account, fileId, span);
        entities.persist(statement);
        return statement.id();
    }

    public List<Item> addAll(List<BankLine> lines) {
        for (List<BankLine> chunk : Chunks.of(lines, PER_STATEMENT)) {
            chunk.forEach(entities::persist);
            entities.flush();
            entities.clear();
        }
        return lines.stream().map(BankLine::item).toList();
    }

    public void eachKnown(String account, Dates dates, Consumer<Known> reader) {
        new Select<>(
                        entities,
                        Known.class,
                        "select l.fileId, l.statementId, l.date, l.amount, l.fingerprint, l.occurrence from BankLine l")
                .where("l.account = ?", account)
                .within("l.date", dates)
                .forEach(reader);
    }

    public List<BankLineView> findAll(Collection<Long> ids) {
        return Chunks.of(ids, PER_STATEMENT).stream()
                .flatMap(chunk -> views().whereIn("l.id", chunk).list().stream())
                .toList();
    }

    public BankLineView get(long id) throws Refusal {
        return views().where("l.id = ?", id).first().orElseThrow(() -> Refusal.notFound("bank line", id));
    }

    public List<Item> unmatched(String account, Dates dates) {
        List<Item> lines = new ArrayList<>();
        views().where("l.account = ? and m.matchId is null", account)
                .within("l.date", dates)
                .forEach(line -> lines.add(line.item()));
        return lines;
    }

    public boolean allMatchedThrough(String account, LocalDate day) {
        return views().where("l.account = ? and m.matchId is null and l.date <= ?", account, day)
                .first()
                .isEmpty();
    }

    /** The lines that the books did not have yet on that day, oldest first. */
    public void eachOutstanding(String account, LocalDate day, Consumer<Item> reader) {
        new Select<>(entities, BankLineView.class, BankLineView.QUERY + " left join BankMatch b on b.id = m.matchId")
                .where("l.account = ? and l.date <= ? and (b.id is null or b.lastDay > ?)", account, day, day)
                .orderBy("l.date, l.id")
                .forEach(line -> reader.accept(line.item()));
    }

    /** Those of the references that exactly one of the account's lines has. */
    public Set<String> uniqueAmong(String account, Collection<String> references) {
        Set<String> unique = new HashSet<>();
        for (List<String> chunk : Chunks.of(references, PER_STATEMENT)) {
            unique.addAll(new Select<>(entities, String.class, "select l.reference from BankLine l")
                    .whereIn("l.reference", chunk)
                    .where("l.account = ?", account)
                    .groupBy("l.reference having count(*) = 1")
                    .list());
        }
        return unique;
    }

    public BankBalances balances(String account) {
        Map<LocalDate, BigDecimal> moved = new HashMap<>();
        new Select<>(entities, DaySum.class, "select l.date, sum(l.amount) from BankLine l")
                .where("l.account = ?", account)
                .groupBy("l.date")
                .forEach(day -> moved.put(day.date(), day.amount()));
        return new BankBalances(statements(account).keySet(), moved);
    }

    private Select<BankLineView> views() {
        return new Select<>(entities, BankLineView.class, BankLineView.QUERY);
    }
}
