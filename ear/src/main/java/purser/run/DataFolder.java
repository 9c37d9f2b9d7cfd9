package purser.run;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The server's base folder: the H2 database, users and logs. One launcher at a time holds it. */
final class DataFolder implements AutoCloseable {
    static final String CONFIGURATION = "purser.xml";

    private static final Pattern DRIVER_ERROR =
            Pattern.compile("Caused by: org\\.(?:postgresql|h2)\\.[\\w.]+Exception: (.+)");

    private final Path path;
    private final FileChannel lock;

    DataFolder(Path path) throws IOException, CannotStart {
        this.path = path;
        if (Files.notExists(path)) {
            OwnerOnly.restrict(Files.createDirectories(path));
        }
        lock = FileChannel.open(path.resolve("launcher.lock"), CREATE, WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new CannotStart(
                    "Another Purser is using " + path + ". Stop it, or set PURSER_DATA to another folder.");
        }
    }

    /** Keeps the users that are there, and renews the server's configuration and the EAR. */
    void prepare(Path wildFly, Path ear) throws IOException {
        Path stock = wildFly.resolve("standalone/configuration");
        Path configuration = Files.createDirectories(configuration());
        try (DirectoryStream<Path> files = Files.newDirectoryStream(stock, "*.properties")) {
            for (Path file : files) {
                Path copy = configuration.resolve(file.getFileName());
                if (Files.notExists(copy)) {
                    Files.copy(file, copy);
                }
            }
        }
        Files.writeString(
                configuration.resolve(CONFIGURATION),
                withRoomForImports(httpOnly(Files.readString(stock.resolve("standalone.xml")))));

        Path deployments = Files.createDirectories(path.resolve("deployments"));
        try (DirectoryStream<Path> markers = Files.newDirectoryStream(deployments, "purser.ear.*")) {
            for (Path marker : markers) {
                Files.delete(marker);
            }
        }
        Files.copy(ear, deployments.resolve("purser.ear"), REPLACE_EXISTING);
    }

    Path path() {
        return path;
    }

    Path configuration() {
        return path.resolve("configuration");
    }

    Path console() {
        return path.resolve("console.log");
    }

    /** The server's reason, once it has refused the EAR. */
    Optional<String> deploymentFailure() throws IOException {
        Path marker = path.resolve("deployments/purser.ear.failed");
        return Files.exists(marker) && Files.size(marker) > 0
                ? Optional.of(Files.readString(marker))
                : Optional.empty();
    }

    /** The first complaint of a JDBC driver, which the server's own reason leaves out. */
    Optional<String> databaseError() throws IOException {
        Matcher error = DRIVER_ERROR.matcher(new String(Files.readAllBytes(console()), StandardCharsets.UTF_8));
        return error.find() ? Optional.of(error.group(1)) : Optional.empty();
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    /** WildFly's default of 10 MB is less than the largest file that Purser imports. */
    private static String withRoomForImports(String configuration) {
        return configuration.replace("<http-listener ", "<http-listener max-post-size=\"67108864\" ");
    }

    /** Without the management and HTTPS listeners, PURSER_PORT is the only port that the server needs. */
    private static String httpOnly(String stockConfiguration) {
        return stockConfiguration
                .replaceFirst("(?s)<management-interfaces>.*?</management-interfaces>", "")
                // Health, metrics and remote JMX live on the management port, and fail without it.
                .replaceAll("<subsystem xmlns=\"urn:wildfly:(health|metrics):[^>]*/>", "")
                .replace("<remoting-connector/>", "")
                .replaceFirst("<https-listener [^>]*/>", "");
    }
}
