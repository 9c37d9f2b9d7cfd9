package purser.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Runs the EAR on WildFly until Ctrl-C. The arguments are WildFly's home, the EAR and the default data folder. */
public final class Run {
    private Run() {}

    /** Always ends the JVM, so that Maven adds no stack trace to a message and builds no further module. */
    public static void main(String[] arguments) throws InterruptedException {
        try {
            Settings settings = Settings.read(System.getenv(), Path.of(arguments[2]));
            System.exit(run(Path.of(arguments[0]), Path.of(arguments[1]), settings));
        } catch (CannotStart e) {
            System.err.println("\nPurser cannot start. " + e.getMessage());
        } catch (IOException e) {
            System.err.println("\nPurser cannot start. Check that PURSER_DATA is a folder that you may write to: " + e);
        }
        System.exit(1);
    }

    private static int run(Path wildFly, Path ear, Settings settings)
            throws IOException, InterruptedException, CannotStart {
        Server.requireFreePort(settings.port());
        try (DataFolder folder = new DataFolder(settings.data())) {
            folder.prepare(wildFly, ear);
            AdminUser admin = new AdminUser(folder);
            Optional<String> chosen = settings.adminPassword();
            String password = chosen.isPresent() ? chosen.get() : admin.generatedPassword();
            admin.register(password);

            System.out.println("Starting WildFly, which logs to " + folder.console());
            Server server = Server.start(wildFly, settings, folder);
            Runtime.getRuntime().addShutdownHook(new Thread(server::stop));
            server.awaitReady();
            System.out.printf(
                    "%nPurser is running at %s%n  user:     admin%n  password: %s%n  data:     %s%nCtrl-C stops it.%n",
                    settings.url(), chosen.isPresent() ? "(from PURSER_ADMIN_PASSWORD)" : password, folder.path());
            return server.process().waitFor();
        }
    }
}
