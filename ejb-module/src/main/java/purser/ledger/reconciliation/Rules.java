package purser.ledger.reconciliation;

import java.util.List;

/** Implemented by each component that settles through the ledger, which therefore need not know them. */
public interface Rules {

    List<Rule> rules();
}
