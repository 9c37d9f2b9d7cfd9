package purser.ledger.reports;

import java.math.BigDecimal;
import java.time.Instant;

public record BalancePoint(Instant at, BigDecimal balance) {}
