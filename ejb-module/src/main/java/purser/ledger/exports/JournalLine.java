package purser.ledger.exports;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import purser.core.Money;
import purser.ledger.journal.TransferKind;

public record JournalLine(
        long transferId,
        Instant postedAt,
        TransferKind kind,
        String account,
        String counterparty,
        String currency,
        BigDecimal amount,
        BigDecimal balanceAfter,
        @Nullable String reference,
        @Nullable String memo) {

    public JournalLine {
        amount = Money.scaled(amount, currency);
        balanceAfter = Money.scaled(balanceAfter, currency);
    }
}
