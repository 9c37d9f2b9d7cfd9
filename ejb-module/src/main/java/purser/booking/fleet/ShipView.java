package purser.booking.fleet;

import java.util.List;

public record ShipView(String code, String name, int capacity, double tonnage, List<CabinPlan> cabins) {}
