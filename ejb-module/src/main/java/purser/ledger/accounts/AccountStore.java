package purser.ledger.accounts;

import jakarta.ejb.EJB;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import purser.core.Caller;
import purser.core.Chunks;
import purser.core.LedgerClock;
import purser.core.Reason;
import purser.core.Refusal;
import purser.storage.Locks;
import purser.storage.Plans;
import purser.storage.Select;

@Stateless
public class AccountStore {

    /** The gap takes what is held. */
    static final String VIEWS = """
            select a.code, a.name, a.currency, a.allowNegative, a.tradingEnabled, a.frozen, a.balance,
              case when a.normalBalance = CREDIT then -a.balance else a.balance end - (%s),
                a.type, a.overdraftLimit, a.metadata, a.normalBalance, a.approvalAbove
            from Account a""";

    private static final int CODES_PER_STATEMENT = 1000;
    private static final Duration LOCK_WAIT = Duration.ofSeconds(30);
    private static final Duration SHORT_WAIT = Duration.ofMillis(100);

    private static final String LOCK = "select a from Account a where a.code %s order by a.code";
    private static final List<String> LOCK_FEW = Stream.of(
                    "in (?1)", "in (?1, ?2)", "in (?1, ?2, ?3)", "in (?1, ?2, ?3, ?4)")
            .map(LOCK::formatted)
            .toList();

    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    @EJB
    private ReservationStore reservations;

    @EJB
    private ClosedDayStore closedDay;

    @Inject
    private LedgerClock clock;

    /** Locks in code order, so transfers cannot deadlock, and frees the funds of holds that have run out. */
    public LockedAccounts lock(Set<String> codes) {
        return lock(codes, query -> Locks.forUpdate(query, LOCK_WAIT));
    }

    /** The same for those that nobody else holds. From here on the transaction fails rather than wait long for anything. */
    public LockedAccounts lockFree(Set<String> codes) {
        Locks.keepBrief(entities, SHORT_WAIT);
        return lock(codes, Locks::forUpdateUnlessLocked);
    }

    private LockedAccounts lock(Set<String> codes, UnaryOperator<TypedQuery<Account>> locking) {
        List<Account> locked = new ArrayList<>();
        for (List<String> chunk : Chunks.of(new TreeSet<>(codes), CODES_PER_STATEMENT)) {
            locked.addAll(locking.apply(inCodeOrder(chunk)).getResultList());
        }
        LockedAccounts accounts = new LockedAccounts(locked, clock.clock());
        locked.stream().filter(Account::hasHolds).forEach(account -> reservations.endExpired(account, accounts.now()));
        return accounts;
    }

    /** Needs no lock: an account's currency never changes. */
    public String currencyOf(String code) throws Refusal {
        return findCurrency(code).orElseThrow(() -> LockedAccounts.unknown(code));
    }

    public Account add(NewAccount order) throws Refusal {
        LocalDate closedThrough = closedDay.lock();
        if (findCurrency(order.code()).isPresent()) {
            throw new Refusal(Reason.ACCOUNT_EXISTS, "Account " + order.code() + " already exists.", order.code());
        }
        Account account = new Account(order, closedThrough);
        entities.persist(account);
        return account;
    }

    /** Every route that changes an account does it here, to one that it has locked. */
    public Revision change(Caller caller, Account account, AccountChange change) throws Refusal {
        AccountView before = account.view();
        String code = account.code();
        boolean turns = change.normalBalance() != null && change.normalBalance() != before.normalBalance();
        if (turns && (!account.hasNoEntries() || awaitsAPayment(code))) {
            throw new Refusal(
                    Reason.ACCOUNT_IN_USE,
                    "Account " + code
                            + " has entries, an open hold or a pending proposal, so its normalBalance cannot change.",
                    code);
        }
        boolean retypesClosed = change.type() != null && change.type() != before.type() && hasClosedEntries(code);
        account.change(change);
        Revision revision = new Revision(before, account.view());
        revision.requireAdminWhereApprovalIsNeeded(caller);
        if (retypesClosed) {
            revision.requireClosedReportsKept(caller);
        }
        return revision;
    }

    public Map<String, AccountView> termsOf(Set<String> codes) {
        Map<String, AccountView> terms = new HashMap<>();
        for (List<String> chunk : Chunks.of(codes, CODES_PER_STATEMENT)) {
            views().whereIn("a.code", chunk).list().forEach(account -> terms.put(account.code(), account));
        }
        return terms;
    }

    public List<AccountView> named(Set<String> names) {
        return Chunks.of(names, CODES_PER_STATEMENT).stream()
                .flatMap(chunk -> views().whereIn("a.name", chunk).list().stream())
                .toList();
    }

    /** By code. */
    public void each(Consumer<AccountView> reader) {
        views().orderBy("a.code").forEach(reader);
    }

    public void addAll(Collection<Opening> openings, IntConsumer written) {
        LocalDate closedThrough = openings.isEmpty() ? null : closedDay.lock();
        for (List<Opening> chunk : Chunks.of(openings, CODES_PER_STATEMENT)) {
            chunk.forEach(opening -> entities.persist(opening.account(closedThrough)));
            entities.flush();
            entities.clear();
            written.accept(chunk.size());
        }
    }

    /** The usual few codes get a statement of their own, whose plan PostgreSQL can keep. More travel as an array. */
    private TypedQuery<Account> inCodeOrder(List<String> codes) {
        if (codes.size() > LOCK_FEW.size()) {
            Plans.renewFor(entities, codes);
            return entities.createQuery(LOCK.formatted("= function('sql', 'any(?)', ?1)"), Account.class)
                    .setParameter(1, codes.toArray(String[]::new));
        }
        TypedQuery<Account> query = entities.createQuery(LOCK_FEW.get(codes.size() - 1), Account.class);
        for (int i = 0; i < codes.size(); i++) {
            query.setParameter(i + 1, codes.get(i));
        }
        return query;
    }

    private boolean hasClosedEntries(String code) {
        return exists("Entry e join Account a on a.code = e.account", "a.code = ? and e.date <= a.closedThrough", code);
    }

    private boolean awaitsAPayment(String code) {
        return exists("Hold h", "h.state = OPEN and (h.payer = ? or h.payee = ?)", code, code)
                || exists("Proposal p join p.legs l", "p.state = PENDING and (l.payer = ? or l.payee = ?)", code, code);
    }

    private boolean exists(String rows, String condition, Object... values) {
        return new Select<>(entities, Integer.class, "select 1 from " + rows)
                .where(condition, values)
                .exists();
    }

    private Select<AccountView> views() {
        return new Select<>(entities, AccountView.class, VIEWS.formatted("a.held"));
    }

    private Optional<String> findCurrency(String code) {
        return new Select<>(entities, String.class, "select a.currency from Account a")
                .where("a.code = ?", code)
                .first();
    }
}
