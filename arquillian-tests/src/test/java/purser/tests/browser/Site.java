package purser.tests.browser;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import purser.tests.support.Build;

/** The pages in the source, so that a new one is walked without being listed. */
final class Site {

    static final Path FOLDER = Build.root().resolve("web-module/src/main/webapp");

    private Site() {}

    static List<String> pages() throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            return files.map(file -> FOLDER.relativize(file).toString().replace(File.separatorChar, '/'))
                    .filter(page -> page.endsWith(".xhtml") && !page.startsWith("WEB-INF"))
                    .sorted()
                    .toList();
        }
    }
}
