package purser.ledger.files;

import org.jspecify.annotations.Nullable;

/** Reading cannot go on past this line. */
final class UnreadableFile extends Exception {
    private static final long serialVersionUID = 1L;

    private final RowError error;

    UnreadableFile(int line, @Nullable String column, String message) {
        super(message);
        this.error = new RowError(line, column, message);
    }

    RowError error() {
        return error;
    }
}
