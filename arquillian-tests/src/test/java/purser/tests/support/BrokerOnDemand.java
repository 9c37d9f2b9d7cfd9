package purser.tests.support;

import java.util.Arrays;
import org.jboss.arquillian.container.test.api.ContainerController;
import org.jboss.arquillian.container.test.api.TargetsContainer;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.arquillian.test.spi.event.suite.BeforeClass;

/** Starts the server with the message broker for a class whose deployment has {@code @TargetsContainer("broker")}. */
public final class BrokerOnDemand implements LoadableExtension {
    private static final String BROKER = "broker";

    @Override
    public void register(ExtensionBuilder builder) {
        builder.observer(BrokerOnDemand.class);
    }

    /** Runs once the class's archives exist, and deploys them. Arquillian stops the server after the class. */
    public void start(@Observes(precedence = -100) BeforeClass event, ContainerController containers) {
        if (Arrays.stream(event.getTestClass().getMethods(TargetsContainer.class))
                .anyMatch(method ->
                        method.getAnnotation(TargetsContainer.class).value().equals(BROKER))) {
            containers.start(BROKER);
        }
    }
}
