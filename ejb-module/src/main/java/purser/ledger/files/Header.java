package purser.ledger.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where a line has the columns of a layout, whatever their case, spacing and order. */
final class Header {
    private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]");

    private final Layout layout;
    private final Line line;
    private final Map<String, Integer> positions = new HashMap<>();
    private @Nullable String repeated;

    Header(Layout layout, Line line) {
        this.layout = layout;
        this.line = line;
        List<String> columns = layout.columns();
        for (int position = 0; position < line.cells().size(); position++) {
            String name = DECORATION.matcher(line.cell(position).text()).replaceAll("");
            for (String column : columns) {
                if (column.equalsIgnoreCase(name) && positions.putIfAbsent(column, position) != null) {
                    repeated = column;
                }
            }
        }
    }

    static Header none(Layout layout) {
        return new Header(layout, new Line(1, List.of()));
    }

    /** Whichever has more of the required columns; this one in a tie. */
    Header orBetter(Header other) {
        return other.missing().size() < missing().size() ? other : this;
    }

    boolean isComplete() {
        return missing().isEmpty();
    }

    private List<String> missing() {
        return layout.required().stream()
                .filter(column -> !positions.containsKey(column))
                .toList();
    }

    UnreadableFile incomplete() {
        List<String> missing = missing();
        String expected = String.join(", ", layout.required()) + " and optionally " + layout.optional();
        if (missing.size() == layout.required().size()) {
            return new UnreadableFile(
                    1, null, "No header was found. Start with a line that names the columns " + expected + ".");
        }
        return new UnreadableFile(
                line.number(),
                missing.get(0),
                "The header lacks " + String.join(", ", missing) + ". The columns are " + expected + ".");
    }

    /** Refuses a header with a repeated column, and one with rows above it, which would be lost. */
    void check(List<Line> above) throws UnreadableFile {
        if (repeated != null) {
            throw new UnreadableFile(
                    line.number(),
                    repeated,
                    "The header has two columns named " + repeated + ". Rename or remove one.");
        }
        for (Line title : above) {
            if (resemblesRow(title)) {
                throw new UnreadableFile(
                        title.number(),
                        null,
                        "This looks like a row, but the header is on line " + line.number()
                                + ". Move the header above it.");
            }
        }
    }

    boolean resemblesRow(Line other) {
        return layout.required().stream()
                        .noneMatch(column -> cell(other, column).isBlank())
                && layout.telltaleShape()
                        .matcher(cell(other, layout.telltale()).text())
                        .matches();
    }

    /** Files that were joined end to end repeat their header. */
    boolean isRepeatedBy(Line other) {
        return layout.required().stream().allMatch(column -> cell(other, column).equals(cell(line, column)))
                && cell(other, layout.optional()).equals(cell(line, layout.optional()));
    }

    Cell cell(Line row, String column) {
        return row.cell(position(column));
    }

    /** From 0, or -1 when the file lacks the column. */
    int position(String column) {
        return positions.getOrDefault(column, -1);
    }

    int width() {
        return line.cells().size();
    }

    boolean endsWithRequiredColumn() {
        return layout.required().stream().anyMatch(column -> position(column) == width() - 1);
    }
}
