package purser.ledger.files;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Collects what the lines below a header hold. */
final class Rows<R> {
    private final Function<Fields, R> reader;
    private final Problems problems;
    private final List<R> rows = new ArrayList<>();
    private int seen;

    Rows(Function<Fields, R> reader, Problems problems) {
        this.reader = reader;
        this.problems = problems;
    }

    void add(Header header, Line line) throws FileTooLarge {
        if (line.isBlank() || header.isRepeatedBy(line)) {
            return;
        }
        count();
        Fields fields = new Fields(header, line, problems);
        R row = reader.apply(fields);
        if (fields.isSound()) {
            rows.add(row);
        }
    }

    void reject(RowError error) throws FileTooLarge {
        count();
        problems.add(error);
    }

    private void count() throws FileTooLarge {
        if (++seen > ImportLimits.MAX_ROWS) {
            throw new FileTooLarge("The file", ImportLimits.MAX_ROWS, "rows");
        }
    }

    List<R> list() {
        return rows;
    }
}
