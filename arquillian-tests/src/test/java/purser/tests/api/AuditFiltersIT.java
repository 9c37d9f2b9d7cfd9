package purser.tests.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import purser.tests.support.Accounts;
import purser.tests.support.Api;

@ArquillianTest
@Tag("database")
class AuditFiltersIT {

    private final Accounts accounts = new Accounts();
    private final Api viewer = Api.as("viewer");
    private final String code = accounts.open("EUR");
    private final String small = code.toLowerCase(Locale.ROOT);

    @Test
    void noFilterMindsCaseAndEachStillMeansTheWholeWord() {
        accounts.transfer(small, code, "1").expect(422, "unknown-account");

        assertThat(actions("account=" + small)).containsExactly("transfer", "open-account");
        assertThat(actions("user=OPERator&action=Open-Account&outcome=Done&account=" + small))
                .containsExactly("open-account");
        assertThat(actions("user=operat&account=" + code)).isEmpty();
        assertThat(actions("through=2001-01-01&account=" + code)).isEmpty();
        assertThat(viewer.get("/exports/audit.csv?user=OPERATOR&account=" + small)
                        .text())
                .hasLineCount(3);
    }

    @Test
    void accountsThatDifferOnlyInCaseKeepTheirOwnRecords() {
        accounts.api()
                .post("/accounts", Map.of("code", small, "name", "Twin", "currency", "EUR"))
                .expect(201);

        assertThat(actions("account=" + small)).hasSize(1);
        assertThat(actions("account=" + code)).hasSize(1);
        assertThat(actions("account=A" + small.substring(1))).hasSize(2);
    }

    private List<String> actions(String query) {
        return viewer.get("/audit?" + query).items().stream()
                .map(record -> record.get("action").asText())
                .toList();
    }
}
