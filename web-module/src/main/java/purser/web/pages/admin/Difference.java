package purser.web.pages.admin;

import purser.diagnostics.Anomaly;
import purser.diagnostics.Finding;
import purser.diagnostics.Prevention;
import purser.txpolicy.Isolation;

/** Why a database's answer is not the standard's. Weaker means that it let through what SQL-92 forbids. */
public record Difference(Isolation level, Anomaly anomaly, boolean weaker, String explanation) {

    static Difference of(Isolation level, Finding finding) {
        Prevention prevention = finding.preventedBy();
        if (prevention == null) {
            return new Difference(
                    level,
                    finding.anomaly(),
                    true,
                    "SQL-92 forbids this, yet it happened: the level alone does not protect a rule that spans rows."
                            + " Purser keeps row locks and unique keys behind such rules.");
        }
        String how = switch (prevention) {
            case SNAPSHOT -> "the reader was shown committed versions of the rows, from a snapshot";
            case LOCK -> "one transaction had to wait for the other's lock";
            case ABORT -> "the database rolled one transaction back";
        };
        return new Difference(
                level,
                finding.anomaly(),
                false,
                "SQL-92 allows this, but " + how + ". Code that counts on that may fail on another database.");
    }
}
