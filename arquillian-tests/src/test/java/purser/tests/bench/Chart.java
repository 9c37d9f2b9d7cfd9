package purser.tests.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Horizontal bars of rates, as SVG. */
final class Chart {

    private static final int ROW = 26;
    private static final int LONGEST = 420;

    private record Bar(String label, double rate, boolean purser) {}

    private final List<Bar> bars = new ArrayList<>();

    void add(String label, double rate, boolean purser) {
        bars.add(new Bar(label, rate, purser));
    }

    void write(String title, Path file) throws IOException {
        double most = bars.stream().mapToDouble(Bar::rate).max().orElseThrow();
        StringBuilder svg = new StringBuilder("""
                <svg xmlns="http://www.w3.org/2000/svg" width="720" height="%d" font-family="sans-serif" font-size="13">
                <rect width="100%%" height="100%%" fill="#fff"/>
                <text x="12" y="24" font-weight="bold">%s</text>
                """.formatted(ROW * (bars.size() + 2), title));
        int top = ROW + ROW / 2;
        for (Bar bar : bars) {
            long width = Math.round(LONGEST * bar.rate() / most);
            svg.append(String.format(
                    Locale.ROOT,
                    """
                    <text x="222" y="%1$d" text-anchor="end">%2$s</text>
                    <rect x="230" y="%3$d" width="%4$d" height="20" fill="%5$s"/>
                    <text x="%6$d" y="%1$d">%7$,.0f</text>
                    """,
                    top + 15,
                    bar.label(),
                    top,
                    width,
                    bar.purser() ? "#0e6f7c" : "#9aa7b4",
                    width + 236,
                    bar.rate()));
            top += ROW;
        }
        Files.writeString(file, svg.append("</svg>\n"));
    }
}
