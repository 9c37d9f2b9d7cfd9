package purser.banking.report;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import purser.banking.lines.Item;

/**
 * The bank's balance less the unmatched lines should be the books' balance less the unmatched transfers. What it is
 * more is unexplained. Before the first statement, neither that nor the bank's balance is known.
 *
 * @param unmatchedLines what the bank had on that day and the books did not: the first of unmatchedLineCount
 * @param unmatchedTransfers the reverse
 * @param reconciled the statements reach that day, no line waits for a match, and nothing is unexplained
 * @param openingMatches the matches that put transfers into the opening balance
 * @param openingDifference null unless bank and books start from balances that differ for no known cause
 */
public record BankReport(
        String account,
        String currency,
        LocalDate through,
        @Nullable BigDecimal bankBalance,
        BigDecimal bookBalance,
        List<Item> unmatchedLines,
        int unmatchedLineCount,
        BigDecimal unmatchedLineTotal,
        List<Item> unmatchedTransfers,
        int unmatchedTransferCount,
        BigDecimal unmatchedTransferTotal,
        @Nullable BigDecimal unexplained,
        boolean reconciled,
        List<Long> openingMatches,
        List<String> notes,
        @Nullable OpeningDifference openingDifference) {

    /** What the bank had more than the books on the day before the first statement. */
    public record OpeningDifference(LocalDate date, BigDecimal amount) {}
}
