package purser.requests;

import java.util.Set;
import purser.core.Order;

/** An order that holds many accounts for a while, so that two of them usually meet. */
public interface Sweeping extends Order {
    Set<String> namedAccounts();
}
