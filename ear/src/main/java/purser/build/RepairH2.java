package purser.build;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import javassist.CannotCompileException;
import javassist.CtClass;
import javassist.NotFoundException;

/** Puts the repaired classes into the EAR's H2. */
public final class RepairH2 {

    private RepairH2() {}

    /** The argument is the EAR, which is changed in place. */
    public static void main(String[] arguments) throws IOException, NotFoundException, CannotCompileException {
        Path copy = Path.of(arguments[0]).resolveSibling("h2-repaired.jar");
        try (FileSystem ear = FileSystems.newFileSystem(Path.of(arguments[0]))) {
            Path packed = ear.getPath("lib/h2.jar");
            Files.copy(packed, copy, StandardCopyOption.REPLACE_EXISTING);
            try (FileSystem jar = FileSystems.newFileSystem(copy)) {
                H2Repairs repairs = new H2Repairs();
                write(jar, repairs.restoreEachRowOnce());
                write(jar, repairs.storeOneMoment());
                write(jar, repairs.rollBackApart());
                markAsChanged(jar.getPath(JarFile.MANIFEST_NAME));
            }
            Files.copy(copy, packed, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static void write(FileSystem jar, List<CtClass> classes) throws IOException, CannotCompileException {
        for (CtClass changed : classes) {
            Files.write(jar.getPath(changed.getName().replace('.', '/') + ".class"), changed.toBytecode());
        }
    }

    /** H2's licence asks that whoever gets a changed copy is told so, and where its source is. */
    private static void markAsChanged(Path file) throws IOException {
        Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)));
        manifest.getMainAttributes()
                .putValue("Changed-By", "Purser: see META-INF/third-party/NOTICES.txt in purser.ear");
        try (OutputStream out = Files.newOutputStream(file)) {
            manifest.write(out);
        }
    }
}
