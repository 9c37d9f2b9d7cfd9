package purser.txpolicy;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A bean call while it is being recorded. */
final class Frame {
    private final Recording recording;
    private final @Nullable Frame caller;
    private final MethodPolicy method;
    private final @Nullable TransactionState transaction;
    private final Demarcation demarcation;
    private final int depth;
    private final int retries;
    private final long start;
    private long end;
    private boolean markedRollback;
    private @Nullable Class<?> thrown;

    Frame(
            Recording recording,
            @Nullable Frame caller,
            MethodPolicy method,
            @Nullable TransactionState transaction,
            boolean seenBefore) {
        this.recording = recording;
        this.caller = caller;
        this.method = method;
        this.transaction = transaction;
        this.depth = caller == null ? 0 : caller.depth + 1;
        this.retries = recording.retries();
        this.demarcation = Demarcation.of(
                transaction != null,
                transaction != null && (seenBefore || joinedUnseenTransaction(method.attribute(), caller)),
                caller != null && caller.transaction != null);
        this.start = System.nanoTime();
    }

    private static boolean joinedUnseenTransaction(Attribute attribute, @Nullable Frame caller) {
        if (attribute != Attribute.REQUIRED) {
            return attribute != Attribute.REQUIRES_NEW;
        }
        // Asking the server walks the stack, which costs more than the rest of a trace together.
        return (caller == null || caller.mayHaveTransaction()) && WildFly.joinedCallersTransaction();
    }

    private boolean mayHaveTransaction() {
        return transaction != null || method.attribute() == Attribute.BEAN_MANAGED;
    }

    /** The transaction was doomed before this call, so by the caller if by any bean. */
    void blameCaller() {
        if (transaction != null && transaction.claimRollback() && caller != null) {
            caller.markedRollback = true;
        }
    }

    void exit(@Nullable Throwable failure, boolean doomed) {
        end = System.nanoTime();
        thrown = failure == null ? null : failure.getClass();
        markedRollback |= doomed && transaction != null && transaction.claimRollback();
        recording.returnTo(caller);
    }

    boolean isLike(Frame other) {
        return method.equals(other.method) && Objects.equals(thrown, other.thrown);
    }

    TracedCall toCall(long traceStart, Map<TransactionState, Integer> numbers) {
        return new TracedCall(
                depth,
                method.bean(),
                method.method(),
                method.attribute(),
                demarcation,
                transaction == null ? 0 : numbers.computeIfAbsent(transaction, unnumbered -> numbers.size() + 1),
                transaction == null ? null : transaction.level(),
                markedRollback,
                retries,
                Duration.ofNanos(start - traceStart),
                Duration.ofNanos(end - start),
                thrown == null ? null : thrown.getSimpleName(),
                transaction == null ? null : transaction.outcome());
    }
}
