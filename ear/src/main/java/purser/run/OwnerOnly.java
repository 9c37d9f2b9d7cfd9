package purser.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;

/** Keeps other users of the machine out, where the file system has POSIX permissions. */
final class OwnerOnly {
    private OwnerOnly() {}

    static void restrict(Path path) throws IOException {
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            String permissions = Files.isDirectory(path) ? "rwx------" : "rw-------";
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
        }
    }

    /** Replaces the file in one step, so that a crash leaves the old content or the new. */
    static void write(Path file, String content) throws IOException {
        // A temporary file starts with permissions for its owner alone.
        Path draft = Files.createTempFile(file.resolveSibling("."), "draft", null);
        Files.writeString(draft, content);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
