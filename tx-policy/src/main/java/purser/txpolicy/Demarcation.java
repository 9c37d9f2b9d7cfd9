package purser.txpolicy;

/** What the container did about transactions on entering a method. */
public enum Demarcation {
    BEGAN,
    JOINED,
    /** It suspended the caller's transaction and began another. */
    SUSPENDED_AND_BEGAN,
    /** It suspended the caller's transaction and ran the method in none. */
    SUSPENDED,
    NONE;

    public boolean began() {
        return this == BEGAN || this == SUSPENDED_AND_BEGAN;
    }

    public boolean suspended() {
        return this == SUSPENDED || this == SUSPENDED_AND_BEGAN;
    }

    static Demarcation of(boolean inTransaction, boolean joined, boolean callerHasTransaction) {
        if (joined) {
            return JOINED;
        }
        if (inTransaction) {
            return callerHasTransaction ? SUSPENDED_AND_BEGAN : BEGAN;
        }
        return callerHasTransaction ? SUSPENDED : NONE;
    }
}
