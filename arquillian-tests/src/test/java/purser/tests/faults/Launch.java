package purser.tests.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import purser.tests.support.ServerBase;

/** The launcher, in a process of its own. */
record Launch(Process process, Path outputFile) implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    /** The folder is its working folder and its user's home. */
    static Launch start(Path folder, Map<String, String> variables, List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.startsWith("PURSER_"));
        environment.put("HOME", folder.toString());
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("JDK_JAVA_OPTIONS", String.join(" ", ServerBase.QUICK_START));
        environment.putAll(variables);
        Path output = Files.createTempFile(folder, "launcher", ".txt");
        return new Launch(
                builder.redirectErrorStream(true)
                        .redirectOutput(output.toFile())
                        .start(),
                output);
    }

    Launch type(String input) throws IOException {
        try (OutputStream keyboard = process.getOutputStream()) {
            keyboard.write(input.getBytes(UTF_8));
        }
        return this;
    }

    /** What it has printed by the time that it reports a running server, or has ended. */
    String output() throws IOException {
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive() || Files.readString(outputFile).contains("Ctrl-C stops it"));
        return Files.readString(outputFile);
    }

    /** Sends TERM to the launcher alone, which must not end before the server has. */
    @Override
    public void close() {
        List<ProcessHandle> server = process.descendants().toList();
        process.destroy();
        try {
            await().atMost(PATIENCE).until(() -> !process.isAlive());
            assertThat(server).noneMatch(ProcessHandle::isAlive);
        } finally {
            server.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
