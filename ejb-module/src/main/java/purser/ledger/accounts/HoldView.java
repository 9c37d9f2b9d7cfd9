package purser.ledger.accounts;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import purser.core.Money;

public record HoldView(
        long id,
        HoldState state,
        String from,
        String to,
        BigDecimal amount,
        String currency,
        @Nullable BigDecimal captured,
        @Nullable Long transferId,
        @Nullable String memo,
        Instant placedAt,
        @Nullable Instant expiresAt) {

    public HoldView {
        amount = Money.scaled(amount, currency);
        captured = captured == null ? null : Money.scaled(captured, currency);
    }

    /** A hold is expired from its instant on, also before the timer has written that down. */
    public HoldView at(Instant now) {
        boolean due = state == HoldState.OPEN && expiresAt != null && !expiresAt.isAfter(now);
        return due
                ? new HoldView(
                        id,
                        HoldState.EXPIRED,
                        from,
                        to,
                        amount,
                        currency,
                        captured,
                        transferId,
                        memo,
                        placedAt,
                        expiresAt)
                : this;
    }
}
