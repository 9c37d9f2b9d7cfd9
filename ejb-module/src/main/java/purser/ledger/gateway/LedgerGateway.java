package purser.ledger.gateway;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import purser.core.Check;
import purser.core.InvalidRequest;
import purser.core.Reason;
import purser.core.Refusal;
import purser.core.Roles;
import purser.ledger.accounts.AccountLookup;
import purser.ledger.client.Ledger;
import purser.ledger.client.TransferRefused;
import purser.ledger.journal.TransferOrder;
import purser.ledger.journal.Transfers;

@Stateless
public class LedgerGateway implements Ledger {

    private static final String INVALID = "invalid-request";

    @EJB
    private Transfers transfers;

    @EJB
    private AccountLookup accounts;

    @Resource
    private SessionContext context;

    @Override
    @RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
    public long transfer(String from, String to, BigDecimal amount, @Nullable String memo) throws TransferRefused {
        try {
            return transfers.post(TransferOrder.of(from, to, amount, memo)).id();
        } catch (Refusal refusal) {
            throw new TransferRefused(refusal.reason().code(), refusal.detail());
        } catch (InvalidRequest invalid) {
            context.setRollbackOnly();
            throw new TransferRefused(INVALID, invalid.detail());
        }
    }

    @Override
    @RolesAllowed({Roles.VIEWER, Roles.OPERATOR, Roles.ADMIN})
    public BigDecimal balance(String account) throws TransferRefused {
        try {
            return accounts.find(Check.code("account", account))
                    .orElseThrow(() ->
                            new TransferRefused(Reason.UNKNOWN_ACCOUNT.code(), "There is no account " + account + "."))
                    .balance();
        } catch (InvalidRequest invalid) {
            throw new TransferRefused(INVALID, invalid.detail());
        }
    }
}
