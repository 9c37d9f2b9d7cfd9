package purser.tests.api;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.annotation.Nonnull;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import purser.tests.booking.Voyage;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.Build;
import purser.tests.support.Reply;
import purser.tests.support.Suite;
import purser.tests.support.Users;

/** Uses the API through the Java client that openapi-generator makes from the served document. */
@ArquillianTest
@Tag("once")
class GeneratedClientIT {

    private static final Path JARS = Build.root().resolve("arquillian-tests/target/openapi-generator");
    private static final Path GENERATOR = JARS.resolve("openapi-generator-cli.jar");

    private final Path folder = Build.emptyFolder("generated-client");
    private final Api api = Api.as("operator");

    @Test
    void itPostsPatchesReversesInABatchAndDownloadsAnExport() throws IOException, InterruptedException {
        Files.write(
                folder.resolve("openapi.json"),
                api.get("/openapi.json").expect(200).body());
        java(
                "-jar",
                GENERATOR.toString(),
                "generate",
                "-i",
                "openapi.json",
                "-g",
                "java",
                "--library",
                "native",
                "--additional-properties",
                "useJakartaEe=true,sourceFolder=.");
        // The generator's own jar has the Jackson modules that its client needs.
        String classPath = Stream.of(
                        folder, GENERATOR, JARS.resolve("jackson-databind-nullable.jar"), Build.jarOf(Nonnull.class))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        Path program = Build.root().resolve("arquillian-tests/src/test/resources/generated-client/Program.java");
        java(
                "com.sun.tools.javac.Main",
                "-proc:none",
                "-d",
                ".",
                "-sourcepath",
                ".",
                "-cp",
                classPath,
                program.toString());
        String renamed = Accounts.unique("renamed");
        String emptied = Accounts.unique("emptied");

        String booking = Voyage.of(1)
                .bookFor(1, new Accounts().withOverdraft("EUR"), "Ann")
                .field("id");
        String export = java(
                "-cp",
                classPath,
                "Program",
                Suite.purser().toString().replaceFirst("/$", ""),
                Users.basic("operator", Users.password("operator")),
                renamed,
                emptied,
                booking);

        assertThat(export)
                .startsWith("code,currency,balance")
                .contains(renamed + ",EUR,-1.25\n", emptied + ",EUR,1.25\n");
        assertThat(nameAndMetadata(renamed)).isEqualTo("New {\"customer\":\"bob\"}");
        assertThat(nameAndMetadata(emptied)).isEqualTo("Old {}");
        assertThat(api.get("/bookings/" + booking).json().get("passengers")).hasToString("[\"Ann\"]");
    }

    /** Python's client, and Java's with OkHttp, ask for the only JSON type that a download can have. */
    @Test
    void aClientThatAcceptsOnlyProblemsStillGetsTheFile() {
        assertThat(api.header("Accept", "application/problem+json")
                        .get("/exports/balances.csv")
                        .expect(200)
                        .text())
                .startsWith("code,currency,balance");
    }

    @Test
    void theEmptyListsAndMapsOfAnEarlierGeneratedClientCountAsNotGiven() {
        Accounts accounts = new Accounts();
        String to = accounts.open("EUR");
        String id = api.keyed()
                .post(
                        "/transfers",
                        Map.of("from", accounts.withOverdraft("EUR"), "to", to, "amount", "1", "legs", List.of()))
                .expect(201)
                .field("id");

        api.keyed()
                .post("/transfers/batch", "{\"transfers\":[{\"reversalOf\":" + id + ",\"legs\":[],\"metadata\":{}}]}")
                .expect(201);

        assertThat(accounts.balance(to)).isEqualTo("0.00");
    }

    private String nameAndMetadata(String code) {
        Reply account = api.get("/accounts/" + code).expect(200);
        return account.field("name") + " " + account.json().get("metadata");
    }

    private String java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC"));
        command.addAll(List.of(arguments));
        Path output = folder.resolve("output.txt");
        Path errors = folder.resolve("errors.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        if (!process.waitFor(3, TimeUnit.MINUTES)) {
            process.destroyForcibly().waitFor();
        }
        assertThat(process.exitValue()).as(Files.readString(errors)).isZero();
        return Files.readString(output);
    }
}
