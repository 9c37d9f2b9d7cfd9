package purser.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** What the package's {@code bin/purser} runs. Its scripts name the package's folder in {@code purser.home}. */
public final class Command {
    private static final String USAGE = """
            Usage: purser                      runs Purser until Ctrl-C or TERM
                   purser add-user NAME ROLE   adds or changes a viewer, operator or admin; it asks for
                                               the password, or reads it from standard input
                   purser remove-user NAME     removes a user
                   purser help                 prints this

            Variables: PURSER_DATA (~/.purser), PURSER_ADDRESS (127.0.0.1), PURSER_PORT (8080),
            PURSER_ADMIN_PASSWORD, and more in the package's README.txt.
            """;

    private static final int WRONG_USE = 2;

    private Command() {}

    public static void main(String[] arguments) throws InterruptedException {
        if (arguments.length == 0) {
            Run.exitAfter(Run.CANNOT_START, () -> Run.serve(wildFly(), home().resolve("lib/purser.ear"), data()));
        } else {
            Run.exitAfter("No user was changed.", () -> follow(arguments));
        }
    }

    private static int follow(String[] arguments) throws IOException, Refused {
        switch (arguments[0]) {
            case "add-user" -> {
                if (arguments.length != 3) {
                    return wrongUse("add-user takes a name and a role, and asks for the password.");
                }
                new UserCommands(wildFly(), data()).add(arguments[1], arguments[2]);
            }
            case "remove-user" -> {
                if (arguments.length != 2) {
                    return wrongUse("remove-user takes a name.");
                }
                new UserCommands(wildFly(), data()).remove(arguments[1]);
            }
            case "help", "--help", "-h" -> System.out.print(USAGE);
            default -> {
                return wrongUse("'" + arguments[0] + "' is not one of Purser's commands.");
            }
        }
        return 0;
    }

    private static int wrongUse(String mistake) {
        System.err.print(mistake + "\n\n" + USAGE);
        return WRONG_USE;
    }

    private static Path home() throws IOException {
        return Path.of(System.getProperty("purser.home")).toRealPath();
    }

    private static Path wildFly() throws IOException {
        return home().resolve("server");
    }

    private static DataFolder data() throws IOException, Refused {
        // Java's own idea of the home folder ignores HOME, and is "?" for a user whom the system does not list.
        Path user = Path.of(Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
        if (!user.isAbsolute()
                && System.getenv().getOrDefault("PURSER_DATA", "").isBlank()) {
            throw new Refused("This user has no home folder. Set PURSER_DATA to a folder for the data.");
        }
        DataFolder folder = DataFolder.chosenOr(user.resolve(".purser"));
        for (Path above = folder.path(); above != null; above = above.getParent()) {
            if (Files.exists(above) && above.toRealPath().startsWith(home())) {
                throw new Refused(folder.path() + " is inside the package, which an upgrade replaces."
                        + " Set PURSER_DATA to a folder outside " + home() + ".");
            }
        }
        return folder;
    }
}
