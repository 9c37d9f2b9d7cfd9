package purser.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import purser.tests.support.Api;
import purser.tests.support.Build;
import purser.tests.support.Ports;
import purser.tests.support.Tools;
import purser.tests.support.Visitor;

/** purser.zip, as its users unpack and run it. */
class PackageFault {
    private static final String CLERK = "ann.lee@example.test";
    private static final String PASSWORD = " blåbær: $1 ";

    private static Path installed;

    private final int port = Ports.reserve();
    private final URI uri = URI.create("http://127.0.0.1:" + port + "/purser/");
    private final Map<String, String> variables = new HashMap<>(Map.of("PURSER_PORT", String.valueOf(port)));
    private Path home;
    private Path data;
    private Path script;

    @BeforeAll
    static void install() throws Exception {
        installed = unpack("this release");
    }

    @BeforeEach
    void chooseHome(TestInfo test) {
        home = Build.emptyFolder("faults/package/" + test.getDisplayName().replaceAll("\\W+", "-") + "/my home");
        data = home.resolve(".purser");
        script = installed.resolve("bin/purser");
    }

    @Test
    void theBooksAndTheUsersOutliveAnUpgrade() throws Exception {
        Path earlier = unpack("an earlier release");
        script = earlier.resolve("bin/purser");
        assertThat(addUser(CLERK, "operator", PASSWORD)).contains("Added the user " + CLERK, data.toString());
        Api clerk = Api.as(CLERK, PASSWORD).at(uri);
        Path passwordFile = data.resolve("admin-password");
        List<String> balances;
        String password;
        try (Launch first = launch()) {
            String output = first.output();
            password = Files.readString(passwordFile).strip();
            assertThat(output).contains(uri.toString(), "password: " + password);
            balances = importBooks(clerk);
            assertThat(new Visitor(uri).get("").text())
                    .as("the form, with no PURSER_OIDC_ variable set")
                    .contains("j_security_check")
                    .doesNotContain("sso/start");
            variables.put("PURSER_PORT", String.valueOf(Ports.reserve()));
            assertRefused(1, "Another Purser is using");
            variables.put("PURSER_PORT", String.valueOf(port));
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(passwordFile)))
                .isEqualTo("rw-------");
        assertThat(data.resolve("console.log"))
                .content()
                .contains("WFLYSRV0050")
                .doesNotContain("ERROR", "HTTPS listener", "Http management interface listening", PASSWORD.strip());
        assertThat(filesOf(earlier)).as("what it wrote into its own folder").isEqualTo(filesOf(installed));

        FileUtils.deleteDirectory(earlier.toFile());
        Files.writeString(data.resolve("deployments/purser.ear"), "an older build");
        script = Files.createSymbolicLink(home.resolve("link"), home.relativize(installed.resolve("bin/purser")));
        try (Launch second = launch()) {
            assertThat(second.output()).contains("password: " + password);
            assertThat(balances(clerk)).isEqualTo(balances);
            assertThat(Api.as("admin", password).at(uri).get("/reconciliation").field("balanced"))
                    .isEqualTo("true");
            assertUsersChangeWithoutARestart(clerk);
        }
    }

    private void assertUsersChangeWithoutARestart(Api clerk) throws IOException {
        assertThat(addUser(CLERK, "viewer", "another")).contains("Changed the user");
        clerk.get("/accounts").expect(401);
        Api viewer = Api.as(CLERK, "another").at(uri);
        viewer.get("/accounts").expect(200);
        viewer.get("/mail").expect(403);

        assertThat(launch("remove-user", CLERK).output()).contains("Removed the user");
        viewer.get("/accounts").expect(401);
    }

    /** The Berka bank's files, or the samples where those are not at hand. */
    private static List<String> importBooks(Api api) throws IOException {
        String berka = System.getProperty("purser.berka", "");
        Path folder = berka.isEmpty() ? Build.root().resolve("web-module/src/main/webapp/samples") : Path.of(berka);
        for (String subject : List.of("accounts", "transfers")) {
            Path file = folder.resolve(subject + ".csv");
            assertThat(api.upload("/imports/" + subject, "text/csv", Files.readAllBytes(file))
                            .expect(200)
                            .field("posted"))
                    .isEqualTo(String.valueOf(Files.readAllLines(file).size() - 1));
        }
        List<String> balances = balances(api);
        if (!berka.isEmpty()) {
            assertThat(balances)
                    .isEqualTo(Files.readAllLines(folder.resolve("balances.csv")).stream()
                            .sorted()
                            .toList());
        }
        return balances;
    }

    private static List<String> balances(Api api) {
        return api.get("/exports/balances.csv")
                .expect(200)
                .text()
                .lines()
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | --port 80                  | '--port' is not one of
            2 | add-user ann               | takes a name and a role
            2 | add-user ann viewer hidden | takes a name and a role
            1 | add-user ann boss          | one of viewer, operator, admin
            1 | add-user client:ann viewer | A name has
            1 | add-user a=b viewer        | A name has
            1 | add-user admin viewer      | PURSER_ADMIN_PASSWORD
            1 | add-user anonymous viewer  | keeps the name anonymous
            1 | add-user ann viewer        | The password is empty
            1 | remove-user ann            | There is no user 'ann'
            """, quoteCharacter = '"')
    void aWrongCommandIsNamedAndChangesNothing(int exitCode, String command, String reason) throws IOException {
        assertRefused(exitCode, reason, command.split(" "));
        assertThat(data).doesNotExist();
    }

    @Test
    void dataInsideThePackageIsRefused() throws IOException {
        Path link = Files.createSymbolicLink(home.resolve("link"), installed);
        variables.put("PURSER_DATA", link.resolve("data").toString());

        assertRefused(1, "is inside the package");
    }

    @Test
    void aMissingJavaIsNamed() throws IOException {
        variables.put("JAVA_HOME", home.toString());
        assertRefused(1, "which has no bin/java");

        Files.createSymbolicLink(home.resolve("dirname"), Tools.require("dirname"));
        variables.putAll(Map.of("JAVA_HOME", "", "PATH", home.toString()));
        assertRefused(1, "Put java on PATH");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_392", "9", "11.0.21", "16-ea"})
    void anOldJavaIsNamed(String version) throws IOException {
        Path java = Files.createDirectory(home.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"" + version + "\" 2023-10-17' >&2\n");
        Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
        variables.put("JAVA_HOME", home.toString());

        assertRefused(1, "is Java " + version + ". ");
    }

    private void assertRefused(int exitCode, String reason, String... arguments) throws IOException {
        try (Launch launch = launch(arguments).type("")) {
            assertThat(launch.output()).contains(reason).doesNotContain("\tat ", "viewer hidden");
            assertThat(launch.process().exitValue()).isEqualTo(exitCode);
        }
    }

    private String addUser(String name, String role, String password) throws IOException {
        Launch launch = launch("add-user", name, role).type(password + "\r\n");
        assertThat(launch.output()).doesNotContain(password);
        assertThat(launch.process().exitValue()).isZero();
        return launch.output();
    }

    private Launch launch(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, script.toString());
        return Launch.start(home, variables, command);
    }

    private static Path unpack(String name) throws Exception {
        Path folder = Build.emptyFolder("faults/package/" + name);
        String zip = Build.ear().resolveSibling("purser.zip").toString();
        Tool.run(Tools.require("unzip").toString(), "-q", zip, "-d", folder.toString());
        assertThat(folder.toFile().list()).containsExactly("purser");
        return folder.resolve("purser");
    }

    private static List<String> filesOf(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.map(path -> folder.relativize(path)
                            + (Files.isDirectory(path)
                                    ? ""
                                    : " " + path.toFile().lastModified()))
                    .sorted()
                    .toList();
        }
    }
}
