package purser.diagnostics;

import org.jspecify.annotations.Nullable;
import purser.txpolicy.Isolation;

/** The ways in which two transactions can disturb each other. {@link Scripts} provokes them. */
public enum Anomaly {
    DIRTY_READ("Dirty read"),
    NON_REPEATABLE_READ("Non-repeatable read"),
    PHANTOM_READ("Phantom"),
    LOST_UPDATE("Lost update"),
    WRITE_SKEW("Write skew");

    private final String label;

    Anomaly(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** SQL-92 names only the first three, but requires Serializable to act like one transaction at a time. */
    @Nullable
    Boolean standardAllowsAt(Isolation level) {
        return switch (this) {
            case DIRTY_READ -> level.compareTo(Isolation.READ_COMMITTED) < 0;
            case NON_REPEATABLE_READ -> level.compareTo(Isolation.REPEATABLE_READ) < 0;
            case PHANTOM_READ -> level != Isolation.SERIALIZABLE;
            case LOST_UPDATE, WRITE_SKEW -> level == Isolation.SERIALIZABLE ? Boolean.FALSE : null;
        };
    }
}
