package purser.tests.faults;

import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.wildfly.core.launcher.Launcher;
import purser.tests.support.Build;

/** The launcher of {@code mvn -Prun}, in a JVM of its own. */
record Launch(Process process, Path outputFile) implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    static Launch start(Path defaultData, Map<String, String> variables) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                Build.root().resolve("ear/target/classes") + File.pathSeparator + Build.jarOf(Launcher.class),
                "purser.run.Run",
                Build.wildFly().toString(),
                Build.ear().toString(),
                defaultData.toString());
        builder.environment().keySet().removeIf(name -> name.startsWith("PURSER_"));
        builder.environment().putAll(variables);
        Path output = Files.createTempFile(defaultData.getParent(), "launcher", ".txt");
        return new Launch(
                builder.redirectErrorStream(true)
                        .redirectOutput(output.toFile())
                        .start(),
                output);
    }

    /** What it has printed by the time that it reports a running server, or has ended. */
    String output() throws IOException {
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive() || Files.readString(outputFile).contains("Ctrl-C stops it"));
        return Files.readString(outputFile);
    }

    /** Signals the launcher alone, which must take the server with it. */
    @Override
    public void close() {
        List<ProcessHandle> server = process.descendants().toList();
        process.destroy();
        try {
            await().atMost(PATIENCE)
                    .until(() -> !process.isAlive() && server.stream().noneMatch(ProcessHandle::isAlive));
        } finally {
            server.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
