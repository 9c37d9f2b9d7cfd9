package purser.txpolicy;

import java.util.concurrent.atomic.LongAdder;

/** Totals since deployment, on this node, of the transactions that an intercepted bean method took part in. */
public final class Counters {
    private static final LongAdder COMMITS = new LongAdder();
    private static final LongAdder ROLLBACKS = new LongAdder();
    private static final LongAdder RETRIES = new LongAdder();

    private Counters() {}

    public static long commits() {
        return COMMITS.sum();
    }

    public static long rollbacks() {
        return ROLLBACKS.sum();
    }

    public static long retries() {
        return RETRIES.sum();
    }

    static void ended(TransactionOutcome outcome) {
        if (outcome == TransactionOutcome.COMMITTED) {
            COMMITS.increment();
        } else if (outcome == TransactionOutcome.ROLLED_BACK) {
            ROLLBACKS.increment();
        }
    }

    static void retried() {
        RETRIES.increment();
    }
}
