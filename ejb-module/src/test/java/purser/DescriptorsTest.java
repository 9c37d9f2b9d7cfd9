package purser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import purser.ledger.journal.Transfers;
import purser.txpolicy.MethodPolicy;
import purser.txpolicy.Policies;

/** Checks the shipped descriptors against the beans, with no server. */
class DescriptorsTest {
    @Test
    void ejbJarXmlGivesEveryBusinessMethodAnAttribute() {
        assertThat(Policies.of(Transfers.class)).map(MethodPolicy::bean).contains("Transfers", "MailSender");
        assertThat(Policies.uncovered(Transfers.class))
                .as("methods that would silently be Required")
                .isEmpty();
    }

    @Test
    void everyEntryCanTakeEffect() {
        assertThat(Policies.problems(Transfers.class)).isEmpty();
    }
}
