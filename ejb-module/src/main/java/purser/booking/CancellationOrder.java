package purser.booking;

import purser.core.Order;

public record CancellationOrder(long bookingId) implements Order {

    @Override
    public String action() {
        return "cancellation";
    }

    @Override
    public String summary() {
        return "Cancel booking " + bookingId;
    }
}
