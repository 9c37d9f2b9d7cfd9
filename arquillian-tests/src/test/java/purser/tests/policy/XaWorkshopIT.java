package purser.tests.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import purser.txpolicy.IsolationConflictException;

/** The rules that depend on the driver, on an XA data source, and those for two data sources in one transaction. */
@ExtendWith(ArquillianExtension.class)
class XaWorkshopIT implements LevelRules, RetryRules, TimeoutRules {
    @Deployment
    static WebArchive deployment() {
        return Workshop.war("xa-workshop", true, LevelRules.class, RetryRules.class, TimeoutRules.class);
    }

    @Test
    void workOnAnotherDataSourceDoesNotStandInTheWayOfALevel() throws Exception {
        assertThat(inCallersTransaction(() -> List.of(annex().inherits(), bench().serializable(tallies()::level))))
                .containsExactly("READ COMMITTED", "SERIALIZABLE");
    }

    @Test
    void levelIsSetOnTheDataSourceOfEachMethodThatDeclaresIt() throws Exception {
        assertThat(inCallersTransaction(() -> bench().serializable(() -> annex().serializable())))
                .isEqualTo("SERIALIZABLE");
    }

    @Test
    void secondDataSourceThatHasWorkedAtAnotherLevelIsRefused() {
        assertThatThrownBy(() -> bench().serializable(() -> annex().inherits() + annex().serializable()))
                .isExactlyInstanceOf(IsolationConflictException.class)
                .hasMessageContainingAll("Annex.serializable() declares Serializable", "runs at Read Committed");
    }

    private Annex annex() {
        return bean(Annex.class);
    }
}
