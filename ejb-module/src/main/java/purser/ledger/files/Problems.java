package purser.ledger.files;

import java.util.ArrayList;
import java.util.List;

/** Keeps the errors with the lowest line numbers, in whatever order they are found. */
final class Problems {
    private final List<RowError> errors = new ArrayList<>();

    void add(RowError error) {
        int index = errors.size();
        while (index > 0 && errors.get(index - 1).line() > error.line()) {
            index--;
        }
        errors.add(index, error);
        if (errors.size() > ImportLimits.MAX_ERRORS) {
            errors.remove(ImportLimits.MAX_ERRORS);
        }
    }

    <R> ParsedFile<R> with(List<R> rows) {
        return new ParsedFile<>(rows, errors);
    }
}
