package purser.booking;

public enum BookingState {
    CONFIRMED,
    CANCELLED
}
