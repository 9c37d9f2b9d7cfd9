package purser.banking.matching;

import java.util.Set;
import purser.core.Order;

/** Files an order in the audit log under the bank account too, which the order itself does not name. */
public record Filed(String action, String summary, Set<String> accounts) implements Order {}
