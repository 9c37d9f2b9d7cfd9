package purser.tests.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import purser.tests.support.Build;

/** Runs the reproductions that the EAR carries, on the EAR's H2 and on H2 as published. */
@Tag("once")
@Tag("slow")
class H2RepairsIT {

    @ParameterizedTest
    @CsvSource({
        "RollbackLosesCommit, committed by the rival, before",
        "CrashKeepsHalf, null null, null credit",
        "InterruptClosesFile, open, closed"
    })
    void theEarsH2LacksAFaultThatThePublishedOneStillHas(String program, String right, String wrong) throws Exception {
        assertThat(output(program, Build.shippedH2())).isEqualTo(right);
        assertThat(output(program, Build.jarOf(org.h2.Driver.class))).isEqualTo(wrong);
    }

    private static String output(String program, Path h2) throws IOException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path source = Build.root().resolve("src/main/resources/META-INF/third-party/" + program + ".java");
        Process run = new ProcessBuilder(java.toString(), "-cp", h2.toString(), source.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return new String(run.getInputStream().readAllBytes(), UTF_8).strip();
    }
}
