package purser.core;

import java.util.Set;

/** What a user asks a facade to change. An order checks its own form when made, before any transaction begins. */
public interface Order {

    /** Names the order in the audit log and in idempotency fingerprints, so it never changes. */
    String action();

    String summary();

    /** The accounts under which the audit log files this order. */
    default Set<String> accounts() {
        return Set.of();
    }
}
