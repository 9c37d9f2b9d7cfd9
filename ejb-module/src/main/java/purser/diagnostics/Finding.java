package purser.diagnostics;

import org.jspecify.annotations.Nullable;

/**
 * One attempt to provoke one anomaly.
 *
 * @param preventedBy null if the anomaly was seen
 * @param standardAllows whether SQL-92 lets it happen at this level; null where SQL-92 does not say
 */
public record Finding(
        Anomaly anomaly,
        boolean seen,
        @Nullable Prevention preventedBy,
        @Nullable Boolean standardAllows) {}
