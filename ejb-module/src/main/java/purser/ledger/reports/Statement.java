package purser.ledger.reports;

import java.math.BigDecimal;
import purser.core.Page;

/** One page of a period's entries, oldest first, with the balances at both ends of the whole period. */
public record Statement(
        String account,
        String currency,
        BigDecimal openingBalance,
        BigDecimal closingBalance,
        Page<EntryView> entries) {}
