package purser.booking.fleet;

public record ShipSummary(String code, String name, int capacity, double tonnage, long cabinCount) {}
