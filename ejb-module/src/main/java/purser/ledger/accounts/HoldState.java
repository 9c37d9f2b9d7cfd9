package purser.ledger.accounts;

public enum HoldState {
    OPEN,
    CAPTURED,
    RELEASED,
    EXPIRED
}
