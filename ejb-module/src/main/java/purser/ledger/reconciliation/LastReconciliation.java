package purser.ledger.reconciliation;

import java.time.Instant;

public record LastReconciliation(Instant checkedAt, long accounts, long transfers, int mismatches) {}
