package purser.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.StringReader;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The server's ApplicationRealm, kept as add-user.sh would. A running server follows its two files. */
record Users(DataFolder folder) {
    static final String ADMIN = "admin";

    private static final String PASSWORDS = "application-users.properties";
    private static final String ROLES = "application-roles.properties";

    boolean has(String name) throws IOException {
        Path file = folder.configuration().resolve(PASSWORDS);
        return Files.exists(file) && defines(Files.readString(file), name);
    }

    /** The name must need no escape in a properties file. */
    void put(String name, String role, String password) throws IOException {
        change(name, role, realmDigest(name, password));
    }

    void remove(String name) throws IOException {
        change(name, null, null);
    }

    private void change(String name, @Nullable String role, @Nullable String digest) throws IOException {
        try (FileChannel turn = FileChannel.open(folder.configuration().resolve("users.lock"), CREATE, WRITE)) {
            turn.lock();
            setEntry(ROLES, name, role);
            setEntry(PASSWORDS, name, digest);
        }
    }

    private void setEntry(String fileName, String name, @Nullable String value) throws IOException {
        Path file = folder.configuration().resolve(fileName);
        List<String> lines = new ArrayList<>();
        for (String line : Files.readAllLines(file)) {
            if (!defines(line, name)) {
                lines.add(line);
            }
        }
        if (value != null) {
            lines.add(name + "=" + value);
        }
        OwnerOnly.write(file, String.join("\n", lines) + "\n");
        // The server reloads only a file that is newer than its last reading, and it may be reading just now.
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().plusSeconds(1)));
    }

    private static boolean defines(String text, String name) throws IOException {
        Properties entries = new Properties();
        entries.load(new StringReader(text));
        return entries.containsKey(name);
    }

    private static String realmDigest(String name, String password) {
        try {
            byte[] credentials = (name + ":ApplicationRealm:" + password).getBytes(UTF_8);
            return HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(credentials));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("WildFly's properties realm needs MD5", e);
        }
    }
}
