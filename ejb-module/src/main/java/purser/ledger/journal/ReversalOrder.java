package purser.ledger.journal;

import purser.core.Order;

public record ReversalOrder(long transferId) implements Order {

    @Override
    public String action() {
        return "reversal";
    }

    @Override
    public String summary() {
        return "Reverse transfer " + transferId;
    }
}
