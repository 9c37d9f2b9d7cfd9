package purser.build;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Writes purser.zip. The server's files pass from its own zip still compressed, which keeps this quick. */
public final class BuildZip {
    private static final String FOLDER = "purser/";

    /** The server needs neither to run. */
    private static final List<String> LEFT_OUT = List.of("bin/client/", "docs/schema/");

    private BuildZip() {}

    /** The arguments are WildFly's zip, the folder with the scripts, and the build's folder. */
    public static void main(String[] arguments) throws IOException {
        Path scripts = Path.of(arguments[1]);
        Path target = Path.of(arguments[2]);
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(target.resolve("purser.zip"))) {
            for (String folder : List.of("", "bin/", "lib/")) {
                add(zip, folder, new byte[0]);
            }
            for (String name : List.of("README.txt", "bin/purser", "bin/purser.cmd")) {
                add(zip, name, Files.readAllBytes(scripts.resolve(name)));
            }
            add(zip, "lib/launcher.jar", launcher(target.resolve("classes")));
            add(zip, "lib/purser.ear", Files.readAllBytes(target.resolve("purser.ear")));
            addServer(zip, Path.of(arguments[0]));
        }
    }

    private static void addServer(ZipArchiveOutputStream zip, Path wildFly) throws IOException {
        try (ZipFile server = ZipFile.builder().setPath(wildFly).get()) {
            for (ZipArchiveEntry original : Collections.list(server.getEntries())) {
                String name = original.getName().substring(original.getName().indexOf('/') + 1);
                if (LEFT_OUT.stream().noneMatch(name::startsWith)) {
                    ZipArchiveEntry copy = entry("server/" + name);
                    copy.setTime(original.getTime());
                    copy.setMethod(original.getMethod());
                    copy.setCrc(original.getCrc());
                    copy.setSize(original.getSize());
                    copy.setCompressedSize(original.getCompressedSize());
                    zip.addRawArchiveEntry(copy, server.getRawInputStream(original));
                }
            }
        }
    }

    private static void add(ZipArchiveOutputStream zip, String name, byte[] content) throws IOException {
        zip.putArchiveEntry(entry(name));
        zip.write(content);
        zip.closeArchiveEntry();
    }

    /** Everyone may read it, so that one user can unpack the package and another run it. */
    private static ZipArchiveEntry entry(String name) {
        ZipArchiveEntry entry = new ZipArchiveEntry(FOLDER + name);
        boolean script = name.equals("bin/purser") || name.endsWith(".sh");
        entry.setUnixMode(
                entry.isDirectory()
                        ? UnixStat.DIR_FLAG | UnixStat.DEFAULT_DIR_PERM
                        : UnixStat.FILE_FLAG | (script ? UnixStat.DEFAULT_DIR_PERM : UnixStat.DEFAULT_FILE_PERM));
        return entry;
    }

    private static byte[] launcher(Path classes) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, "purser.run.Command");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, "../server/bin/launcher.jar");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest);
                Stream<Path> files = Files.list(classes.resolve("purser/run"))) {
            for (Path file : files.sorted().toList()) {
                jar.putNextEntry(new JarEntry("purser/run/" + file.getFileName()));
                Files.copy(file, jar);
            }
        }
        return bytes.toByteArray();
    }
}
