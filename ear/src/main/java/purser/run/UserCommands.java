package purser.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** {@code add-user} and {@code remove-user}. A password is never an argument, which others on the machine could see. */
record UserCommands(Path wildFly, DataFolder folder) {
    private static final List<String> ROLES = List.of("viewer", "operator", "admin");

    /** No colon, which Basic cannot carry and which marks the names of clients and of a provider's users. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._@+-]{0,99}");

    private static final char UNREADABLE = 0xFFFD;

    void add(String name, String role) throws IOException, Refused {
        if (!NAME.matcher(name).matches()) {
            throw new Refused("A name has up to 100 letters, digits and . _ @ + -, and starts with a letter or a"
                    + " digit, unlike '" + name + "'.");
        }
        requireNotReserved(name);
        if (!ROLES.contains(role)) {
            throw new Refused("The role must be one of " + String.join(", ", ROLES) + ".");
        }
        Users users = new Users(folder);
        boolean exists = users.has(name);
        String password = askForPassword(exists ? name + " exists already. New password" : "Password for " + name);
        if (password.isBlank()) {
            throw new Refused("The password is empty.");
        }
        if (password.indexOf(UNREADABLE) >= 0) {
            throw new Refused("The password holds a character that cannot be read. Give it in UTF-8.");
        }
        folder.create(wildFly);
        users.put(name, role, password);
        System.out.printf(
                "%s the user %s, with the role %s, in %s%n", exists ? "Changed" : "Added", name, role, folder.path());
    }

    void remove(String name) throws IOException, Refused {
        requireNotReserved(name);
        Users users = new Users(folder);
        if (!users.has(name)) {
            throw new Refused("There is no user '" + name + "' in " + folder.path() + ".");
        }
        users.remove(name);
        System.out.printf("Removed the user %s from %s%n", name, folder.path());
    }

    private static void requireNotReserved(String name) throws Refused {
        if (name.equals(Users.ADMIN)) {
            throw new Refused("Each start sets the user admin. Choose its password with PURSER_ADMIN_PASSWORD.");
        }
        if (name.equals("anonymous")) {
            throw new Refused("The server keeps the name anonymous for callers who have not signed in.");
        }
    }

    @SuppressWarnings("SystemConsoleNull") // The scripts choose the console that is null for a pipe.
    private static String askForPassword(String prompt) throws IOException, Refused {
        Console terminal = System.console();
        if (terminal == null) {
            System.err.println("Reading the password from standard input");
            return Objects.requireNonNullElse(
                    new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine(), "");
        }
        char[] password = terminal.readPassword("%s: ", prompt);
        if (password == null) {
            return "";
        }
        if (!Arrays.equals(password, terminal.readPassword("The same again: "))) {
            throw new Refused("The two passwords differ.");
        }
        return new String(password);
    }
}
