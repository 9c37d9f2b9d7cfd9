package purser.run;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.wildfly.core.launcher.StandaloneCommandBuilder;

/** The WildFly process. */
record Server(Process process, Listener listener, DataFolder folder, AtomicBoolean stopping) {
    private static final Duration START_LIMIT = Duration.ofMinutes(10);
    private static final int DRAIN_SECONDS = 10;

    /** After ten wrong passwords. WildFly's own 15 minutes are long for one who mistyped at their own machine. */
    private static final int LOCK_MINUTES = 1;

    static Server start(Path wildFly, Settings settings, DataFolder folder) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(StandaloneCommandBuilder.of(wildFly)
                .setBaseDirectory(folder.path())
                .setServerReadOnlyConfiguration(DataFolder.CONFIGURATION)
                .addJavaOptions(settings.listener().javaOptions())
                .addJavaOptions(
                        "-Dwildfly.elytron.realm.ApplicationRealm.brute-force.lockout-interval=" + LOCK_MINUTES,
                        "-Dorg.wildfly.sigterm.suspend.timeout=" + DRAIN_SECONDS)
                .build());
        builder.environment().clear();
        builder.environment().putAll(settings.environment());
        builder.redirectErrorStream(true).redirectOutput(folder.console().toFile());
        // On Windows this keeps the server in the launcher's console, whose Ctrl-C is its only orderly stop.
        builder.redirectInput(Redirect.INHERIT);
        return new Server(builder.start(), settings.listener(), folder, new AtomicBoolean());
    }

    /** False if it was told to stop first. */
    boolean awaitReady() throws IOException, InterruptedException, Refused {
        Instant limit = Instant.now().plus(START_LIMIT);
        // Purser can answer before the last checks of its variables have refused the EAR.
        while (!folder.isDeployed() || !isReady()) {
            boolean ended = process.waitFor(250, TimeUnit.MILLISECONDS);
            if (stopping.get()) {
                return false;
            }
            Optional<String> failure = folder.deploymentFailure();
            if (failure.isPresent()) {
                throw giveUp(folder.databaseError()
                        .map(error -> "The database cannot be used: " + error)
                        .orElse("WildFly refused the EAR:\n" + failure.get()));
            }
            if (ended || Instant.now().isAfter(limit)) {
                throw giveUp("WildFly did not come up.");
            }
        }
        return true;
    }

    int awaitEnd() throws InterruptedException {
        int exitCode = process.waitFor();
        if (!stopping.get()) {
            System.err.println("WildFly has ended with exit code " + exitCode + ". The log is " + folder.console());
        }
        return exitCode;
    }

    /** Lets running requests finish, and waits until the database is closed. */
    void stop() {
        stopping.set(true);
        if (process.isAlive()) {
            System.out.println("Stopping Purser");
            if (process.supportsNormalTermination()) {
                process.destroy();
            }
            process.onExit()
                    .completeOnTimeout(process, 6 * DRAIN_SECONDS, TimeUnit.SECONDS)
                    .join();
            process.destroyForcibly();
        }
    }

    private Refused giveUp(String reason) {
        process.destroy();
        return new Refused(reason + "\nThe log is " + folder.console());
    }

    private boolean isReady() {
        try {
            HttpURLConnection connection = (HttpURLConnection)
                    URI.create(listener.url() + "api/v1/ready").toURL().openConnection(Proxy.NO_PROXY);
            connection.setConnectTimeout(2_000);
            connection.setReadTimeout(2_000);
            return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
        } catch (IOException notListeningYet) {
            return false;
        }
    }
}
