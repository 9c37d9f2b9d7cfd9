package purser.ledger.reports;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import purser.core.InvalidRequest;

/** From an instant up to, but without, another. Either end may be open. */
public record Period(@Nullable Instant from, @Nullable Instant to) {

    public static final Period ALL = new Period(null, null);

    public Period {
        if (from != null && to != null && to.isBefore(from)) {
            throw new InvalidRequest("to", "must not be before from");
        }
    }
}
