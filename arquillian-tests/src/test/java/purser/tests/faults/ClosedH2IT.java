package purser.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.EarVariant;

/** H2 closes its database when it cannot write, and opens it again only for a new connection. */
@ArquillianTest
@Tag("h2-only")
class ClosedH2IT {

    @Test
    void thePoolDropsTheConnectionsOfADatabaseThatHasClosed() throws IOException {
        try (EarVariant ear = new EarVariant("closed").deploy()) {
            Api api = ear.api("operator");
            Accounts accounts = new Accounts(api);
            String account = accounts.open("EUR");

            // The command can end its own connection before it is answered.
            assertThat(catchThrowable(() -> ear.database().update("shutdown")))
                    .satisfiesAnyOf(
                            failure -> assertThat(failure).isNull(),
                            failure -> assertThat(failure).hasMessageContaining("90067"));

            await().atMost(Duration.ofSeconds(30))
                    .untilAsserted(() -> assertThat(accounts.balance(account)).isEqualTo("0.00"));
            assertThat(accounts.balance(accounts.open("EUR"))).isEqualTo("0.00");
        }
    }
}
