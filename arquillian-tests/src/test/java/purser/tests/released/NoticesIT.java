package purser.tests.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import purser.tests.support.Build;

@Tag("once")
class NoticesIT {

    @Test
    void theNoticesNameEveryLibraryInTheEar() throws IOException {
        try (FileSystem ear = FileSystems.newFileSystem(Build.ear());
                FileSystem war = FileSystems.newFileSystem(ear.getPath("purser-web.war"));
                Stream<Path> files =
                        Stream.concat(Files.list(ear.getPath("lib")), Files.list(war.getPath("assets/vendor")))) {
            List<String> foreign = files.map(Path::toString)
                    .filter(name -> !name.equals("lib/tx-policy.jar"))
                    .toList();

            assertThat(foreign).contains("lib/h2.jar", "assets/vendor/bootstrap.min.css");
            assertThat(Files.readString(ear.getPath("META-INF/third-party/NOTICES.txt")))
                    .contains(foreign);
        }
    }

    @Test
    void theNoticesNameEveryLibraryInTheWar() throws IOException {
        try (FileSystem ear = FileSystems.newFileSystem(Build.ear());
                FileSystem war = FileSystems.newFileSystem(ear.getPath("purser-web.war"));
                Stream<Path> jars = Files.list(war.getPath("WEB-INF/lib"))) {
            assertThat(Files.readString(ear.getPath("META-INF/third-party/NOTICES.txt")))
                    .contains(jars.map(jar -> jar.getFileName().toString().replaceFirst("-[0-9].*", ""))
                            .toList());
        }
    }

    @Test
    void theChangedH2SaysSoAndItsSourceIsNamedAtTheRightVersion() throws IOException {
        try (JarFile h2 = new JarFile(Build.shippedH2().toFile());
                FileSystem ear = FileSystems.newFileSystem(Build.ear())) {
            Attributes manifest = h2.getManifest().getMainAttributes();

            assertThat(manifest.getValue("Changed-By")).contains("NOTICES.txt");
            assertThat(ear.getPath("META-INF/third-party/h2-rollback.patch")).exists();
            assertThat(ear.getPath("META-INF/third-party/h2-store.patch")).exists();
            assertThat(ear.getPath("META-INF/third-party/h2-interrupt.patch")).exists();
            assertThat(Files.readString(ear.getPath("META-INF/third-party/NOTICES.txt")))
                    .contains("com.h2database:h2:" + manifest.getValue("Implementation-Version"));
        }
    }
}
