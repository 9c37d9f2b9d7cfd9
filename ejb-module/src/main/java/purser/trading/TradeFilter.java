package purser.trading;

import org.jspecify.annotations.Nullable;
import purser.ledger.reports.Period;

public record TradeFilter(
        @Nullable String account,
        @Nullable String symbol,
        @Nullable Side side,
        Period period) {}
