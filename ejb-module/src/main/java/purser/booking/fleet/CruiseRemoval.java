package purser.booking.fleet;

import purser.core.Order;

public record CruiseRemoval(String code) implements Order {

    @Override
    public String action() {
        return "remove-cruise";
    }

    @Override
    public String summary() {
        return "Remove cruise " + code;
    }
}
