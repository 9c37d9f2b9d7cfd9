package purser.trading;

public enum Side {
    BUY,
    SELL
}
