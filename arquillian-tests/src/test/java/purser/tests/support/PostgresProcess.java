package purser.tests.support;

import static org.awaitility.Awaitility.await;

import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import io.zonky.test.db.postgres.embedded.PgBinaryResolver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A real PostgreSQL, started from Maven binaries, that can be killed and started again on the same data and port. */
public final class PostgresProcess implements AutoCloseable {
    private final Path folder;
    private final int port = Ports.reserve();
    private final Map<String, String> settings = new HashMap<>(
            Map.of("listen_addresses", "127.0.0.1", "max_connections", "400", "max_prepared_transactions", "200"));
    private final PgBinaryResolver binaries;
    private EmbeddedPostgres postgres;

    private PostgresProcess(Path folder, String durable, Map<String, String> more, PgBinaryResolver binaries) {
        this.binaries = binaries;
        this.folder = folder;
        settings.put("fsync", durable);
        settings.put("synchronous_commit", durable);
        settings.put("unix_socket_directories", "");
        settings.putAll(more);
        start();
    }

    /** Does not wait for the disk, so it must not be killed. */
    public static PostgresProcess quick(String name) {
        return new PostgresProcess(Build.emptyFolder(name), "off", Map.of(), DefaultPostgresBinaryResolver.INSTANCE);
    }

    public static PostgresProcess durable(String name) {
        return durable(name, Map.of());
    }

    public static PostgresProcess durable(String name, Map<String, String> settings) {
        return new PostgresProcess(Build.emptyFolder(name), "on", settings, DefaultPostgresBinaryResolver.INSTANCE);
    }

    /** Runs other binaries than Maven's. */
    public static PostgresProcess from(PgBinaryResolver binaries, String name) {
        return new PostgresProcess(Build.emptyFolder(name), "on", Map.of(), binaries);
    }

    public Database createDatabase(String name) {
        database("postgres").update("create database " + name);
        return database(name);
    }

    public Database database(String name) {
        return new Database(
                Engine.POSTGRESQL, "jdbc:postgresql://127.0.0.1:" + port + "/" + name, "postgres", "postgres");
    }

    public Path dataFolder() {
        return folder.resolve("data");
    }

    public void start() {
        Redirect log = Redirect.appendTo(folder.resolve("postgres.log").toFile());
        EmbeddedPostgres.Builder builder = EmbeddedPostgres.builder()
                .setDataDirectory(dataFolder())
                .setCleanDataDirectory(false)
                .setPgBinaryResolver(binaries)
                .setPort(port)
                .setPGStartupWait(Duration.ofMinutes(1))
                .setOutputRedirector(log)
                .setErrorRedirector(log);
        settings.forEach(builder::setServerConfig);
        try {
            postgres = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** kill -9 for the postmaster and every backend. */
    public void kill() throws IOException {
        long pid = Long.parseLong(
                Files.readAllLines(dataFolder().resolve("postmaster.pid")).get(0));
        ProcessHandle postmaster = ProcessHandle.of(pid).orElseThrow();
        List<ProcessHandle> all =
                Stream.concat(Stream.of(postmaster), postmaster.descendants()).toList();
        all.forEach(ProcessHandle::destroyForcibly);
        await().atMost(Duration.ofSeconds(30)).until(() -> all.stream().noneMatch(ProcessHandle::isAlive));
        close();
    }

    @Override
    public void close() throws IOException {
        postgres.close();
    }
}
