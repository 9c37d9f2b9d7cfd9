package purser.tests.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Test;

/** Plain seeds drive this, because jqwik's engine runs outside Arquillian's server. */
@ArquillianTest
class ModelIT {

    @Test
    void randomOperationsAgreeWithASimpleModel() {
        Set<String> outcomes = new HashSet<>();

        for (long seed = 1; seed <= 3; seed++) {
            outcomes.addAll(new RandomOperations(seed).run(200));
        }

        assertThat(outcomes)
                .as("the seeds reach every rule")
                .containsExactlyInAnyOrder(
                        "200",
                        "201",
                        "insufficient-funds",
                        "account-frozen",
                        "already-reversed",
                        "hold-closed",
                        "exceeds-hold",
                        "insufficient-shares",
                        "trading-not-enabled",
                        "cabin-taken",
                        "already-cancelled");
        Books.assertReconciled();
    }
}
