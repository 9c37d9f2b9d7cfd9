package purser.ledger.client;

import jakarta.ejb.Remote;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The ledger for a caller with a transaction of its own, which these methods join. Look it up as
 * {@code java:global/purser/purser-ejb/LedgerGateway!purser.ledger.client.Ledger}. Nothing is retried and there is no
 * idempotency key: the caller's transaction is the unit of work.
 */
@Remote
public interface Ledger {

    /**
     * Posts a transfer and gives its id. Needs the operator role.
     *
     * @throws TransferRefused after marking the caller's transaction for rollback
     */
    long transfer(String from, String to, BigDecimal amount, @Nullable String memo) throws TransferRefused;

    /** The balance, with the caller's own uncommitted transfers. Needs the viewer role. */
    BigDecimal balance(String account) throws TransferRefused;
}
