package purser.ledger.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import purser.ledger.files.RowError;

/** Gathers a file's errors, so that one upload shows them all. */
final class ImportErrors {

    private static final int MOST = 100;

    private final List<RowError> unreadable;
    private final List<RowError> refused = new ArrayList<>();

    ImportErrors(List<RowError> unreadable) {
        this.unreadable = unreadable;
    }

    void add(int line, String column, String message) {
        if (refused.size() < MOST) {
            refused.add(new RowError(line, column, message));
        }
    }

    void refuseIfAny() throws ImportRefused {
        List<RowError> all = Stream.concat(unreadable.stream(), refused.stream())
                .sorted(Comparator.comparingInt(RowError::line))
                .limit(MOST)
                .toList();
        if (!all.isEmpty()) {
            throw new ImportRefused(all);
        }
    }
}
