package purser.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import org.jboss.as.controller.client.helpers.Operations;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import purser.tests.support.Api;
import purser.tests.support.Engine;

class JtsFault {
    @ParameterizedTest
    @EnumSource
    void propagationTableAndBankTestHoldUnderJts(Engine engine) throws Exception {
        try (Site site = new Site("jts", engine, false)) {
            Tool.configure(site.server, "jts.cli");
            Api api = site.server.start().api("admin");
            assertThat(site.server
                            .management()
                            .execute(Operations.createReadAttributeOperation(
                                    Operations.createAddress("subsystem", "transactions"), "jts"))
                            .asBoolean())
                    .isTrue();

            assertThat(api.post("/diagnostics/propagation").items())
                    .map(row -> row.get("setting").asText() + " "
                            + row.get("withCaller").asText() + " "
                            + row.get("withoutCaller").asText())
                    .containsExactlyInAnyOrder(
                            "Required joined new",
                            "RequiresNew new new",
                            "Mandatory joined error",
                            "Supports joined none",
                            "NotSupported none none",
                            "Never error none",
                            "BeanManaged new new",
                            "BeanManagedIdle none none");
            try (Load load = new Load(api)) {
                load.awaitTransfers(100);
                load.finishAndCheck(api);
            }
        }
    }
}
