package purser.tests.support;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wildfly.core.launcher.StandaloneCommandBuilder;

/** An unchanged WildFly in a process of its own, with the shipped EAR copied in and real environment variables. */
public final class ServerProcess implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    private final ServerBase base;
    private final Map<String, String> environment = new HashMap<>();
    private List<String> jvmOptions = ServerBase.QUICK_START;
    private String configuration = "standalone.xml";
    private Process process;

    /** With no variables set, the EAR uses its default H2 file. */
    public ServerProcess(String name) throws IOException {
        base = ServerBase.create(name);
        Files.copy(Build.ear(), base.folder().resolve("deployments/purser.ear"));
        Runtime.getRuntime().addShutdownHook(new Thread(this::kill));
    }

    public ServerProcess environment(Map<String, String> variables) {
        environment.putAll(variables);
        return this;
    }

    /** Replaces {@link ServerBase#QUICK_START}, from the next start on. The heap is 512 MB unless this says otherwise. */
    public ServerProcess jvmOptions(List<String> options) {
        jvmOptions = options;
        return this;
    }

    public ServerProcess configuration(String file) {
        configuration = file;
        return this;
    }

    /** Starts the server, or starts it again, and waits until Purser is ready. */
    public ServerProcess start() throws IOException {
        return launch().awaitReady();
    }

    public ServerProcess launch() throws IOException {
        List<String> options = new ArrayList<>(base.jvmOptions());
        options.addAll(jvmOptions);
        ProcessBuilder builder = new ProcessBuilder(StandaloneCommandBuilder.of(Build.wildFly())
                .setJavaOptions(options)
                .setServerConfiguration(configuration)
                .build());
        builder.environment().keySet().removeIf(name -> name.startsWith("PURSER_"));
        builder.environment().putAll(environment);
        process = builder.directory(base.folder().toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(console().toFile()))
                .start();
        return this;
    }

    public ServerProcess awaitReady() {
        Path failed = base.folder().resolve("deployments/purser.ear.failed");
        await("Purser, logging to " + console())
                .atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(250))
                .failFast("Purser did not start: see " + console(), () -> !process.isAlive() || Files.exists(failed))
                .ignoreExceptionsInstanceOf(UncheckedIOException.class)
                .until(() -> Api.anonymous().at(uri()).get("/ready").status() == 200);
        return this;
    }

    public URI uri() {
        return base.uri().resolve("/purser/");
    }

    public Api api(String user) {
        return Api.as(user).at(uri());
    }

    public ServerBase base() {
        return base;
    }

    public Management management() {
        return new Management(base.managementPort());
    }

    public Path console() {
        return base.folder().resolve("console.log");
    }

    public Process process() {
        return process;
    }

    /** kill -9. */
    public void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    /** An orderly shutdown. */
    public void stop() {
        process.destroy();
        await("shutdown").atMost(PATIENCE).until(() -> !process.isAlive());
    }

    @Override
    public void close() {
        kill();
    }
}
