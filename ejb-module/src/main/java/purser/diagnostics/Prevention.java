package purser.diagnostics;

/** How a database kept an anomaly from happening. */
public enum Prevention {
    /** One transaction waited until the other had ended. */
    LOCK,
    /** Nobody waited: the reader was shown an earlier version of the rows. */
    SNAPSHOT,
    /** The database rolled one transaction back. */
    ABORT
}
