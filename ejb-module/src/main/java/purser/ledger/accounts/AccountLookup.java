package purser.ledger.accounts;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import purser.access.Callers;
import purser.core.Instants;
import purser.core.Page;
import purser.core.PageRequest;
import purser.core.Roles;
import purser.load.Workload;
import purser.storage.Ascii;
import purser.storage.Select;

@Stateless
@RolesAllowed({Roles.VIEWER, Roles.OPERATOR, Roles.ADMIN})
public class AccountLookup {

    /** A hold stops counting at the instant that it expires, not when the timer gets to it. */
    private static final String CURRENT = AccountStore.VIEWS.formatted("""
            a.held - coalesce((select sum(r.amount) from Reservation r join Hold h on h.id = r.owner.holdId
              where r.account = a.code and r.endedAt is null and h.expiresAt <= ?), 0)""");

    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    @Inject
    private Callers callers;

    @Resource
    private SessionContext context;

    public Optional<AccountView> find(String code) {
        return current().where("a.code = ?", code).first();
    }

    /** By code. The text is looked for anywhere in the code or name, in any case. */
    public Page<AccountView> search(@Nullable String text, PageRequest page) {
        return list(new AccountFilter(text, null, false, false), page);
    }

    /** By code. */
    public Page<AccountView> list(AccountFilter filter, PageRequest page) {
        Select<AccountView> accounts = current()
                .containing(filter.text(), "a.code", "a.name")
                .whereGiven("a.type = ?", filter.type())
                .whereGiven("a.currency = ?", filter.currency())
                .labelled("a.metadata", filter.metadata());
        if (filter.untypedOnly()) {
            accounts.where("a.type is null");
        }
        if (filter.frozenOnly()) {
            accounts.where("a.frozen = true");
        }
        accounts.whereGiven("a.code > ?", page.after()).orderBy("a.code");
        return Workload.SEARCH.runIf(filter.scans(), () -> accounts.page(page, AccountView::code));
    }

    /** The currency of each of these accounts that exists, by code. */
    public Map<String, String> currencies(Collection<String> codes) {
        return current().whereIn("a.code", codes).list().stream()
                .collect(Collectors.toMap(AccountView::code, AccountView::currency));
    }

    /** The codes that equal this one but for upper and lower case, and the code itself if it is taken. */
    public List<String> namesakes(String code) {
        return new Select<>(entities, String.class, "select a.code from Account a")
                .where(Ascii.small("a.code") + " = " + Ascii.small("?"), code)
                .visibleTo(callers.of(context), "{a.code}")
                .orderBy("a.code")
                .list();
    }

    private Select<AccountView> current() {
        return new Select<>(entities, AccountView.class, CURRENT, Instants.now())
                .visibleTo(callers.of(context), "{a.code}");
    }
}
