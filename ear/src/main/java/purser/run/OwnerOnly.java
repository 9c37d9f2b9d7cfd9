package purser.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;

/** Keeps other users of the machine out, where the file system has POSIX permissions. */
final class OwnerOnly {
    private OwnerOnly() {}

    static void restrict(Path folder) throws IOException {
        if (isPosix(folder)) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }

    /** Replaces the file in one step, so that a crash leaves the old content or the new. */
    static void write(Path file, String content) throws IOException {
        // A temporary file starts with permissions for its owner alone.
        Path draft = Files.createTempFile(file.resolveSibling("."), "draft", null);
        Files.writeString(draft, content);
        // Otherwise a user whom root adds would lock the server out of its own file.
        if (isPosix(file) && Files.exists(file) && !Files.getOwner(file).equals(Files.getOwner(draft))) {
            Files.setOwner(draft, Files.getOwner(file));
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
