package purser.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The user {@code admin} in the server's ApplicationRealm. */
record AdminUser(DataFolder folder) {

    /** The password made at the first start that needed one. */
    String generatedPassword() throws IOException {
        Path file = folder.path().resolve("admin-password");
        if (Files.notExists(file) || Files.readString(file).isBlank()) {
            byte[] random = new byte[12];
            new SecureRandom().nextBytes(random);
            OwnerOnly.write(file, HexFormat.of().formatHex(random) + "\n");
        }
        return Files.readString(file).strip();
    }

    /** Writes what add-user.sh would, and leaves the other users as they are. */
    void register(String password) throws IOException {
        setEntry("application-users.properties", realmDigest(password));
        setEntry("application-roles.properties", "admin");
    }

    private void setEntry(String name, String value) throws IOException {
        Path file = folder.configuration().resolve(name);
        Stream<String> others = Files.readAllLines(file).stream().filter(line -> !line.startsWith("admin="));
        OwnerOnly.write(
                file, Stream.concat(others, Stream.of("admin=" + value)).collect(Collectors.joining("\n", "", "\n")));
    }

    private static String realmDigest(String password) {
        try {
            byte[] credentials = ("admin:ApplicationRealm:" + password).getBytes(UTF_8);
            return HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(credentials));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("WildFly's properties realm needs MD5", e);
        }
    }
}
