package purser.booking.fleet;

public record CabinView(String number, int beds, boolean available) {}
