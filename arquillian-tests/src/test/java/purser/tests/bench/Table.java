package purser.tests.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Markdown table of results, printed and added to the report when it is closed. */
final class Table implements AutoCloseable {

    private final StringBuilder text = new StringBuilder();

    Table(String title, String... columns) {
        text.append("### ").append(title).append("\n\n");
        row((Object[]) columns);
        row(Collections.nCopies(columns.length, "---").toArray());
    }

    void row(Object... cells) {
        text.append(Stream.of(cells).map(Table::cell).collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    @Override
    public void close() throws IOException {
        System.out.println(text.append('\n'));
        Files.writeString(Rig.RESULTS.resolve("report.md"), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            return String.format(Locale.ROOT, number >= 100 ? "%,.0f" : number >= 10 ? "%.1f" : "%.2f", number);
        }
        return value instanceof Number number
                ? String.format(Locale.ROOT, "%,d", number.longValue())
                : value.toString();
    }
}
