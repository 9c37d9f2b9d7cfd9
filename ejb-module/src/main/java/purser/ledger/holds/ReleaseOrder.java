package purser.ledger.holds;

import purser.core.Order;

public record ReleaseOrder(long holdId) implements Order {

    @Override
    public String action() {
        return "release";
    }

    @Override
    public String summary() {
        return "Release hold " + holdId;
    }
}
