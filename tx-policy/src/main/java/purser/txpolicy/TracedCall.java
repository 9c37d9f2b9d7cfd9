package purser.txpolicy;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One bean call. It holds no argument, result or exception message.
 *
 * @param depth 0 for a call that no traced bean made
 * @param transaction numbered from 1 within the trace; 0 for none
 * @param level the transaction's level; null if it has the database's default because no method declared one
 * @param markedRollback whether this call doomed its transaction, by {@code setRollbackOnly} or by its exception
 * @param retries how many retries the trace had made when this call began
 * @param offset from the start of the trace
 * @param duration without the commit, which follows the call
 * @param thrown the simple name of the exception's class; null if the call returned
 * @param outcome how its transaction ended; null if it had none
 */
public record TracedCall(
        int depth,
        String bean,
        String method,
        Attribute attribute,
        Demarcation demarcation,
        int transaction,
        @Nullable Isolation level,
        boolean markedRollback,
        int retries,
        Duration offset,
        Duration duration,
        @Nullable String thrown,
        @Nullable TransactionOutcome outcome) {}
