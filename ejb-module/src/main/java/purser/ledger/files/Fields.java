package purser.ledger.files;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one row's values by column name. A value that cannot be read is reported, and spoils the row. */
final class Fields {
    /** What a spreadsheet makes of a long number, such as 1.23E+15. */
    private static final Pattern SHORTENED = Pattern.compile("\\d(?:[.,]\\d+)?[Ee]\\+\\d+");

    /** How exporters keep a spreadsheet from dropping leading zeros: ="007". */
    private static final Pattern GUARDED = Pattern.compile("=\"([^\"]+)\"");

    /** Spreadsheets save TRUE and FALSE in their own language. */
    private static final Set<String> YES = Set.of(
            "true", "yes", "y", "1", "wahr", "vrai", "verdadero", "verdadeiro", "vero", "waar", "pravda", "prawda");

    private static final Set<String> NO =
            Set.of("", "false", "no", "n", "0", "falsch", "faux", "falso", "onwaar", "nepravda", "fałsz");

    /** Below this, a spreadsheet's 15 digits leave room for three decimals. */
    private static final BigDecimal EXACT_IN_A_SHEET = BigDecimal.TEN.pow(12);

    private final Header header;
    private final Line line;
    private final Problems problems;
    private boolean sound = true;

    Fields(Header header, Line line, Problems problems) {
        this.header = header;
        this.line = line;
        this.problems = problems;
    }

    int line() {
        return line.number();
    }

    boolean isSound() {
        return sound;
    }

    String optional(String column) {
        Cell cell = header.cell(line, column);
        if (cell.fault() != null) {
            report(column, cell.fault());
        }
        return cell.text();
    }

    String required(String column) {
        if (header.cell(line, column).isBlank()) {
            report(column, "The " + column + " column is empty.");
        }
        return optional(column);
    }

    String identifier(String column) {
        String text = required(column);
        if (SHORTENED.matcher(text).matches()) {
            report(
                    column,
                    Texts.quote(text)
                            + " is a long number that a spreadsheet has shortened. Format the column as text and enter it again.");
        }
        Matcher guarded = GUARDED.matcher(text);
        return guarded.matches() ? guarded.group(1) : text;
    }

    boolean flag(String column) {
        String text = optional(column);
        String word = text.toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            report(column, Texts.quote(text) + " is neither true nor false.");
        }
        return YES.contains(word);
    }

    WrittenAmount amount(String column) {
        Cell cell = header.cell(line, column);
        BigDecimal number = cell.number();
        if (number != null) {
            if (number.abs().compareTo(EXACT_IN_A_SHEET) >= 0) {
                report(
                        column,
                        "A spreadsheet keeps only 15 digits of a number, so this amount may have lost some."
                                + " Format the cell as text and enter it again.");
            }
            return WrittenAmount.exactly(number);
        }
        try {
            return WrittenAmount.of(cell.text());
        } catch (UnreadableAmount e) {
            report(column, Objects.requireNonNullElse(cell.fault(), String.valueOf(e.getMessage())));
            return WrittenAmount.exactly(BigDecimal.ZERO);
        }
    }

    private void report(String column, String message) {
        sound = false;
        problems.add(new RowError(line.number(), column, message));
    }
}
