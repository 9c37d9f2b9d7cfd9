package purser.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.Build;
import purser.tests.support.Engine;

class ManagedDataSourcesFault {
    @Test
    void unchangedEarUsesTheServersDataSourcesAndTheirValidation() throws Exception {
        try (Site site = new Site("managed", Engine.POSTGRESQL, false)) {
            Files.copy(
                    Build.jarOf(org.postgresql.Driver.class),
                    site.server.base().folder().resolve("deployments/postgresql.jar"));
            Tool.configure(site.server, "managed-data-sources.cli");
            // The EAR's own definitions would fail to deploy.
            site.server.environment(Map.of("PURSER_DB_CLASS", "no.such.DataSource"));
            Api api = site.server.start().api("operator");

            Accounts accounts = new Accounts(api);
            String from = accounts.funded("EUR", "10.00");
            String to = accounts.open("EUR");
            api.upload("/imports/transfers", "reference,from,to,amount\nR1," + from + "," + to + ",4.00\n")
                    .expect(200);
            accounts.transfer(from, to, "6.01").expect(422, "insufficient-funds");
            assertThat(site.postgres().database("purser").number("select count(*) from transfer"))
                    .isEqualTo(2);
            assertThat(api.get("/audit?account=" + from).text()).contains("insufficient-funds");

            site.postgres().kill();
            site.postgres().start();
            accounts.transfer(from, to, "6.00").expect(201);
            Bank.assertReconciles(api);
        }
    }
}
