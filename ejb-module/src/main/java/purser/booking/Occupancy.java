package purser.booking;

/** How many passengers a confirmed booking names. */
public record Occupancy(String cruise, String cabin, int passengers) {}
