package purser.ledger.files;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One transfer of an import file. The amount has no trailing zeros after its decimal point. */
public record TransferRow(
        int line,
        String reference,
        String from,
        String to,
        BigDecimal amount,
        @Nullable String memo) {}
