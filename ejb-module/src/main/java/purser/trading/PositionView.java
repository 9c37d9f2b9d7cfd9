package purser.trading;

public record PositionView(String account, String symbol, long shares) {}
