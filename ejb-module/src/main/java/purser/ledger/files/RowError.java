package purser.ledger.files;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A problem in an import file.
 *
 * @param line the physical line or sheet row on which the record starts, from 1
 * @param column the documented name of the column, or null when the whole line or file is at fault
 */
public record RowError(int line, @Nullable String column, String message) implements Serializable {}
