package purser.audit;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import purser.core.Page;
import purser.core.PageRequest;
import purser.core.Roles;
import purser.load.Workload;
import purser.storage.Ascii;
import purser.storage.Select;

@Stateless
@RolesAllowed({Roles.VIEWER, Roles.OPERATOR, Roles.ADMIN})
public class AuditLookup {

    /** The accounts under which each of these records is filed. */
    public Map<Long, List<String>> accountsOf(List<Long> records) {
        if (records.isEmpty()) {
            return Map.of();
        }
        return new Select<>(entities, Filing.class, "select r.id, a from AuditRecord r join r.accounts a")
                .whereIn("r.id", records).list().stream()
                        .sorted(Comparator.comparing(Filing::account))
                        .collect(Collectors.groupingBy(
                                Filing::id, Collectors.mapping(Filing::account, Collectors.toList())));
    }

    private record Filing(long id, String account) {}

    private static final String VIEW = """
            select r.id, r.recordedAt, r.userName, r.action, %s, r.reason, r.detail
            from AuditRecord r""".formatted(Ascii.small("r.outcome"));

    private static final String FILED_IN_ANY_CASE = "r.id in (select f.id from AuditRecord f join f.accounts a where "
            + Ascii.small("a") + " = " + Ascii.small("?") + ")";

    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    /** Newest first. */
    public Page<AuditView> list(AuditFilter filter, PageRequest page) {
        boolean exact = namesAnAccount(filter);
        Select<AuditView> records =
                matching(filter, exact).whereGiven("r.id < ?", page.afterId()).orderBy("r.id desc");
        return Workload.SEARCH.runIf(
                filter.scans() || (filter.account() != null && !exact), () -> records.page(page, AuditView::id));
    }

    /** Oldest first. It streams, so the caller needs a transaction. */
    public void each(AuditFilter filter, Consumer<AuditView> reader) {
        matching(filter, namesAnAccount(filter)).orderBy("r.id").forEach(reader);
    }

    /** Two accounts can differ in case alone, so a code that is an account's means that one. Any other minds no case. */
    private boolean namesAnAccount(AuditFilter filter) {
        String code = filter.account();
        return code != null
                && new Select<>(entities, String.class, "select a.code from Account a")
                        .where("a.code = ?", code)
                        .exists();
    }

    private Select<AuditView> matching(AuditFilter filter, boolean exactAccount) {
        String action = filter.action();
        LocalDate since = filter.dates().since();
        LocalDate through = filter.dates().through();
        return new Select<>(entities, AuditView.class, exactAccount ? VIEW + " join r.accounts a" : VIEW)
                .whereGiven(exactAccount ? "a = ?" : FILED_IN_ANY_CASE, filter.account())
                // A name that holds the text and is no longer equals it, in any case and any script.
                .containing(filter.user(), "r.userName")
                .whereGiven("length(r.userName) = length(cast(? as String))", filter.user())
                .whereGiven("r.action = ?", action == null ? null : action.toLowerCase(Locale.ROOT))
                .whereGiven("r.outcome = ?", filter.outcome())
                .whereGiven("r.recordedAt >= ?", since == null ? null : start(since))
                .whereGiven("r.recordedAt < ?", through == null ? null : start(through.plusDays(1)));
    }

    private static Instant start(LocalDate day) {
        return day.atStartOfDay(ZoneOffset.UTC).toInstant();
    }
}
