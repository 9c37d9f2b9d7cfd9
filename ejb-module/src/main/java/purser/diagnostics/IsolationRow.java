package purser.diagnostics;

import java.util.List;
import purser.txpolicy.Isolation;

/** One level's results. A boolean is true where the anomaly was seen; the findings say more about each. */
public record IsolationRow(
        Isolation level,
        boolean dirtyRead,
        boolean nonRepeatableRead,
        boolean phantomRead,
        boolean lostUpdate,
        boolean writeSkew,
        List<Finding> findings) {

    static IsolationRow of(Isolation level, List<Finding> findings) {
        List<Anomaly> seen =
                findings.stream().filter(Finding::seen).map(Finding::anomaly).toList();
        return new IsolationRow(
                level,
                seen.contains(Anomaly.DIRTY_READ),
                seen.contains(Anomaly.NON_REPEATABLE_READ),
                seen.contains(Anomaly.PHANTOM_READ),
                seen.contains(Anomaly.LOST_UPDATE),
                seen.contains(Anomaly.WRITE_SKEW),
                findings);
    }
}
