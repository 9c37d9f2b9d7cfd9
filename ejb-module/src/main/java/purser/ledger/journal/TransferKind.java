package purser.ledger.journal;

/** What a transfer settles. */
public enum TransferKind {
    TRANSFER,
    IMPORT,
    CAPTURE,
    REVERSAL,
    TRADE,
    BOOKING,
    REFUND;

    /** Reversing such a transfer would leave shares or a cabin unpaid for. */
    public boolean owned() {
        return this == TRADE || this == BOOKING || this == REFUND;
    }
}
