package purser.ledger.files;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One value of a text file or a sheet.
 *
 * @param number the value of a sheet's numeric cell
 * @param fault why the cell cannot be read as text; a cell with a number may still be read as an amount
 */
record Cell(
        String text, @Nullable BigDecimal number, @Nullable String fault) {
    static final Cell EMPTY = new Cell("", null, null);

    static Cell of(String text) {
        String trimmed = Texts.trim(text);
        return trimmed.isEmpty() ? EMPTY : new Cell(trimmed, null, null);
    }

    static Cell faulty(String fault) {
        return new Cell("", null, fault);
    }

    boolean isBlank() {
        return text.isEmpty() && fault == null;
    }
}
