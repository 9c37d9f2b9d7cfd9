package purser.tests.policy;

import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.extension.ExtendWith;

/** The rules that depend on the driver, on an XA data source. */
@ExtendWith(ArquillianExtension.class)
class XaWorkshopIT implements LevelRules, RetryRules, TimeoutRules {
    @Deployment
    static WebArchive deployment() {
        return Workshop.war("xa-workshop", true, LevelRules.class, RetryRules.class, TimeoutRules.class);
    }
}
