package purser.txpolicy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * The bean calls of one request, in the order they began.
 *
 * @param omittedCalls how many more were made than a trace keeps
 */
public record Trace(
        long id,
        String label,
        Instant startedAt,
        Duration duration,
        int retries,
        List<TracedCall> calls,
        int omittedCalls) {

    public Trace {
        calls = List.copyOf(calls);
    }

    /** How many of the transactions that the kept calls ran in ended this way. */
    public long transactions(TransactionOutcome outcome) {
        return calls.stream()
                .filter(call -> call.outcome() == outcome)
                .map(TracedCall::transaction)
                .distinct()
                .count();
    }
}
