package purser.ledger.files;

import java.util.List;

/** The rows that could be read, and the first {@link ImportLimits#MAX_ERRORS} problems, both in file order. */
public record ParsedFile<R>(List<R> rows, List<RowError> errors) {
    public ParsedFile {
        rows = List.copyOf(rows);
        errors = List.copyOf(errors);
    }
}
