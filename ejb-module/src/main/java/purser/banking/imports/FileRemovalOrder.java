package purser.banking.imports;

import purser.core.Order;

public record FileRemovalOrder(long fileId) implements Order {
    @Override
    public String action() {
        return "remove-statement";
    }

    @Override
    public String summary() {
        return "Remove bank file " + fileId;
    }
}
