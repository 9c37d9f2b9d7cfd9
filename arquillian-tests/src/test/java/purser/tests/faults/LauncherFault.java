package purser.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wildfly.core.launcher.Launcher;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.Build;
import purser.tests.support.Database;
import purser.tests.support.NotOnOldestWildFly;
import purser.tests.support.Ports;
import purser.tests.support.PostgresProcess;
import purser.tests.support.Reply;

/** The launcher as {@code mvn -Prun} starts it. {@link PackageFault} has the default set-up, and a restart. */
class LauncherFault {
    private Path data;
    private final int port = Ports.reserve();
    private final URI uri = URI.create("http://127.0.0.1:" + port + "/purser/");

    @BeforeEach
    void chooseDataFolder(TestInfo test) {
        data = Build.emptyFolder("faults/launcher/" + test.getDisplayName().replaceAll("\\W+", "-"))
                .resolve("my data");
    }

    @Test
    @NotOnOldestWildFly
    void aLockEndsByItselfWhileItsServiceKeepsTrying() throws IOException {
        try (Launch launch = launch(Map.of("PURSER_ADMIN_PASSWORD", "secret"))) {
            assertThat(launch.output()).contains("Purser is running");
            Api service = Api.as("admin", "secret").at(uri);
            for (int attempt = 0; attempt < 10; attempt++) {
                Api.as("admin", "wrong").at(uri).get("/accounts").expect(401);
            }
            service.get("/accounts").expect(401);

            await().atMost(Duration.ofSeconds(100))
                    .pollInterval(Duration.ofSeconds(1))
                    .until(() -> service.get("/accounts").status() == 200);
        }
        assertThat(data.resolve("console.log")).content().contains("User admin is locked");
    }

    @Test
    void variablesChooseTheSetUpAndAStopLetsARunningRequestFinish() throws Exception {
        Path chosen = data.resolveSibling("chosen");
        // Only Linux answers on a second loopback address by itself.
        String address = OS.LINUX.isCurrentOs() ? "127.0.0.2" : "127.0.0.1";
        URI site = URI.create("http://" + address + ":" + port + "/purser/");
        try (PostgresProcess postgres = PostgresProcess.quick("faults/launcher-postgres")) {
            Database database = postgres.createDatabase("purser");
            Map<String, String> variables = new HashMap<>(database.variables(false));
            variables.putAll(Map.of("PURSER_DB_CLASS", "", "PURSER_ADMIN_PASSWORD", "a chosen one"));
            variables.putAll(Map.of("PURSER_DATA", chosen.toString(), "PURSER_ADDRESS", address, "PURSER_HOST", "x"));
            try (Launch launch = launch(variables);
                    Connection blocker = database.connect()) {
                assertThat(launch.output())
                        .contains("Purser is running at " + site, "PURSER_HOST is not one of")
                        .containsOnlyOnce("is not one of")
                        .doesNotContain("a chosen one");
                Accounts accounts = new Accounts(Api.as("admin", "a chosen one").at(site));
                String from = accounts.withOverdraft("EUR");
                String to = accounts.open("EUR");
                blocker.setAutoCommit(false);
                blocker.createStatement().execute("select * from account for update");
                Future<Reply> running = CompletableFuture.supplyAsync(() -> accounts.transfer(from, to, "1.00"));
                await().until(() -> database.number("select count(*) from pg_locks where not granted") > 0);

                launch.process().destroy();
                await().until(() -> Api.anonymous().at(site).get("/ready").status() == 503);
                blocker.rollback();

                running.get().expect(201);
            }
            assertThat(database.number("select count(*) from transfer")).isOne();
        }
        assertThat(chosen).isDirectoryContaining("glob:**/console.log");
        assertThat(chosen.resolve("admin-password")).doesNotExist();
        assertThat(data).doesNotExist();
    }

    @Test
    void takenPortIsNamed() throws IOException {
        try (ServerSocket taken = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            assertRefused(Map.of(), "Port " + taken.getLocalPort() + " on 127.0.0.1 is not free");
        }
    }

    @Test
    void databaseThatIsDownIsNamed() throws IOException {
        String address = "127.0.0.1:" + Ports.reserve();
        assertRefused(
                Map.of("PURSER_DB_URL", "jdbc:postgresql://" + address + "/purser"),
                "Connection to " + address + " refused");
    }

    @Test
    void halfASingleSignOnIsNamed() throws IOException {
        assertRefused(Map.of("PURSER_OIDC_CLIENT_ID", "purser"), "PURSER_OIDC_ISSUER is required");
    }

    @Test
    void halfAMailLoginIsNamed() throws IOException {
        assertRefused(Map.of("PURSER_SMTP_USER", "ferry"), "PURSER_SMTP_USER needs PURSER_SMTP_HOST");
    }

    @ParameterizedTest
    @CsvSource({
        "PURSER_PORT, http",
        "PURSER_PORT, 65536",
        "PURSER_ADDRESS, [nowhere]",
        "PURSER_DB_URL, postgres://127.0.0.1/purser",
        "PURSER_DATA, a;b"
    })
    void badVariableIsNamed(String name, String value) throws IOException {
        assertRefused(Map.of(name, value), name);
    }

    private void assertRefused(Map<String, String> variables, String reason) throws IOException {
        try (Launch launch = launch(variables)) {
            assertThat(launch.output()).contains("Purser cannot start", reason).doesNotContain("\tat ");
            assertThat(launch.process().exitValue()).isOne();
        }
    }

    private Launch launch(Map<String, String> variables) throws IOException {
        Map<String, String> all = new HashMap<>(variables);
        all.putIfAbsent("PURSER_PORT", String.valueOf(port));
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                Build.root().resolve("ear/target/classes") + File.pathSeparator + Build.jarOf(Launcher.class),
                "purser.run.Run",
                Build.wildFly().toString(),
                Build.ear().toString(),
                data.toString());
        return Launch.start(data.getParent(), all, command);
    }
}
