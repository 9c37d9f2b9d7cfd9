package purser.run;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The server's base folder: the H2 database, users and logs. Nothing in it depends on where the server lies. */
record DataFolder(Path path) {
    static final String CONFIGURATION = "purser.xml";

    private static final String STOCK = "standalone/configuration";
    private static final Pattern DRIVER_ERROR =
            Pattern.compile("Caused by: org\\.(?:postgresql|h2)\\.[\\w.]+Exception: (.+)");

    /** The folder in PURSER_DATA, if that is set. */
    static DataFolder chosenOr(Path usual) throws Refused {
        String chosen = System.getenv().getOrDefault("PURSER_DATA", "");
        Path path =
                (chosen.isBlank() ? usual : Path.of(chosen)).toAbsolutePath().normalize();
        if (path.toString().contains(";")) {
            throw new Refused("H2 cannot keep a database in " + path + ". Set PURSER_DATA to a path without ';'.");
        }
        return new DataFolder(path);
    }

    /** Adds what is missing, and keeps the users that are there. */
    void create(Path wildFly) throws IOException {
        if (Files.notExists(path)) {
            OwnerOnly.restrict(Files.createDirectories(path));
        }
        Files.createDirectories(configuration());
        try (DirectoryStream<Path> files = Files.newDirectoryStream(wildFly.resolve(STOCK), "*.properties")) {
            for (Path file : files) {
                Path copy = configuration().resolve(file.getFileName());
                if (Files.notExists(copy)) {
                    OwnerOnly.write(copy, Files.readString(file));
                }
            }
        }
    }

    /** One server at a time runs on a folder. */
    Closeable lock() throws IOException, Refused {
        FileChannel lock = FileChannel.open(path.resolve("launcher.lock"), CREATE, WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new Refused("Another Purser is using " + path + ". Stop it, or set PURSER_DATA to another folder.");
        }
        return lock;
    }

    /** Renews the server's configuration and the EAR. */
    void install(Path wildFly, Path ear) throws IOException {
        String stock = Files.readString(wildFly.resolve(STOCK).resolve("standalone.xml"));
        Files.writeString(configuration().resolve(CONFIGURATION), withRoomForImports(httpOnly(stock)));

        Path deployments = Files.createDirectories(path.resolve("deployments"));
        try (DirectoryStream<Path> markers = Files.newDirectoryStream(deployments, "purser.ear.*")) {
            for (Path marker : markers) {
                Files.delete(marker);
            }
        }
        Files.copy(ear, deployments.resolve("purser.ear"), REPLACE_EXISTING);
    }

    /** The admin's password, made at the first start that needed one. */
    String generatedPassword() throws IOException {
        Path file = path.resolve("admin-password");
        if (Files.notExists(file) || Files.readString(file).isBlank()) {
            byte[] random = new byte[12];
            new SecureRandom().nextBytes(random);
            OwnerOnly.write(file, HexFormat.of().formatHex(random) + "\n");
        }
        return Files.readString(file).strip();
    }

    Path configuration() {
        return path.resolve("configuration");
    }

    Path console() {
        return path.resolve("console.log");
    }

    boolean isDeployed() {
        return Files.exists(path.resolve("deployments/purser.ear.deployed"));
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
