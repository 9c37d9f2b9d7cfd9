package purser.tests.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/** Where Maven has put things. */
public final class Build {
    private Build() {}

    public static Path root() {
        return Path.of(System.getProperty("purser.root"));
    }

    public static Path ear() {
        return root().resolve("ear/target/purser.ear");
    }

    public static Path wildFly() {
        return Path.of(System.getProperty("jboss.home"));
    }

    /** An empty folder under target/work, left behind afterwards so that its logs can be read. */
    public static Path emptyFolder(String name) {
        Path folder = root().resolve("arquillian-tests/target/work").resolve(name);
        try {
            FileUtils.deleteDirectory(folder.toFile());
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The jar on the test class path that holds this class. */
    public static Path jarOf(Class<?> type) {
        return FileUtils.toFile(type.getProtectionDomain().getCodeSource().getLocation())
                .toPath();
    }
}
