package purser.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Runs the EAR on WildFly until Ctrl-C or TERM. */
public final class Run {
    static final String CANNOT_START = "\nPurser cannot start.";

    interface Work {
        int exitCode() throws IOException, InterruptedException, Refused;
    }

    private Run() {}

    /** For {@code mvn -Prun}. The arguments are WildFly's home, the EAR and the default data folder. */
    public static void main(String[] arguments) throws InterruptedException {
        exitAfter(
                CANNOT_START,
                () -> serve(Path.of(arguments[0]), Path.of(arguments[1]), DataFolder.chosenOr(Path.of(arguments[2]))));
    }

    /** Always ends the JVM, so that Maven adds no stack trace to a message and builds no further module. */
    static void exitAfter(String failure, Work work) throws InterruptedException {
        try {
            System.exit(work.exitCode());
        } catch (Refused e) {
            System.err.println(failure + " " + e.getMessage());
        } catch (IOException e) {
            System.err.println(failure + " Check that PURSER_DATA is a folder that you may write to: " + e);
        } catch (InvalidPathException e) {
            System.err.println(
                    failure + " Java cannot use a path. Check PURSER_DATA, and that the locale is UTF-8: " + e);
        }
        System.exit(1);
    }

    static int serve(Path wildFly, Path ear, DataFolder folder) throws IOException, InterruptedException, Refused {
        Settings.unknown(System.getenv())
                .forEach(name -> System.err.println(name + " is not one of Purser's variables, and is not used."));
        Settings settings = Settings.read(System.getenv());
        settings.listener().requireFree();
        folder.create(wildFly);
        Closeable lock = folder.lock();
        try (lock) {
            folder.install(wildFly, ear);
            Optional<String> chosen = settings.adminPassword();
            String password = chosen.isPresent() ? chosen.get() : folder.generatedPassword();
            new Users(folder).put(Users.ADMIN, "admin", password);

            System.out.println("Starting WildFly, which logs to " + folder.console());
            Server server = Server.start(wildFly, settings, folder);
            Runtime.getRuntime().addShutdownHook(new Thread(server::stop));
            if (server.awaitReady()) {
                announce(settings.listener(), chosen.isPresent() ? "(from PURSER_ADMIN_PASSWORD)" : password, folder);
            }
            return server.awaitEnd();
        }
    }

    private static void announce(Listener listener, String password, DataFolder folder) {
        System.out.printf(
                "%nPurser is running at %s%n  user:     admin%n  password: %s%n  data:     %s%n",
                listener.url(), password, folder.path());
        if (!listener.address().isLoopbackAddress()) {
            System.out.printf(
                    "Other machines can reach it on %s. It speaks plain HTTP, so put TLS in front.%n", listener.host());
        }
        System.out.println("Ctrl-C stops it.");
    }
}
