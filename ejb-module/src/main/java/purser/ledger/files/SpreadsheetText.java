package purser.ledger.files;

import java.util.regex.Pattern;

/** Keeps exported text from running as a formula when the file is opened in a spreadsheet. */
public final class SpreadsheetText {
    /** The full-width signs start a formula in East Asian editions. */
    private static final String SIGNS = "=+\\-@\uFF1D\uFF0B\uFF0D\uFF20";

    /** A spreadsheet set to semicolons or tabs starts a new cell after one, and ignores the quotes around the field. */
    private static final Pattern FORMULA_START =
            Pattern.compile("(?:^|(?<=[;\\t\\r\\n]))(?=[\\p{Z}\\p{Cf}\"]*+[" + SIGNS + "])|^(?=\\p{Cc})");

    private SpreadsheetText() {}

    /** Puts an apostrophe wherever a formula could start. For text only: it would turn a negative amount into text. */
    public static String safe(String text) {
        return FORMULA_START.matcher(text).replaceAll("'");
    }
}
