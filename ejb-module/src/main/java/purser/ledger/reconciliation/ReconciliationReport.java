package purser.ledger.reconciliation;

import java.time.Instant;
import java.util.List;

/** It lists up to a hundred mismatches for each rule. */
public record ReconciliationReport(
        boolean balanced, long accounts, long transfers, List<Mismatch> mismatches, Instant checkedAt) {}
