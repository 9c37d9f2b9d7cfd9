package purser.ledger.reconciliation;

import java.math.BigDecimal;

public record Mismatch(String rule, String subject, BigDecimal expected, BigDecimal actual) {}
