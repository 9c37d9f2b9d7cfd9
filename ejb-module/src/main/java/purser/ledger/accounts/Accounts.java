package purser.ledger.accounts;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.ejb.Stateless;
import purser.audit.AuditStore;
import purser.core.Refusal;
import purser.core.Roles;

@Stateless
@RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
public class Accounts {

    @EJB
    private AccountStore accounts;

    @EJB
    private AuditStore audit;

    public AccountView open(NewAccount order) throws Refusal {
        Account account = accounts.add(order);
        audit.done(order);
        return account.view();
    }

    public AccountView change(AccountChange change) throws Refusal {
        Account account = accounts.lock(change.accounts())
                .find(change.code())
                .orElseThrow(() -> Refusal.notFound("account", change.code()));
        account.change(change);
        audit.done(change);
        return account.view();
    }
}
