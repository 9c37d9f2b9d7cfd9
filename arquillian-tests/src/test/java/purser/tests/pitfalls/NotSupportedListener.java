package purser.tests.pitfalls;

import static jakarta.ejb.TransactionAttributeType.NOT_SUPPORTED;

import jakarta.ejb.ActivationConfigProperty;
import jakarta.ejb.MessageDriven;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.jms.JMSDestinationDefinition;
import jakarta.jms.Message;
import jakarta.jms.MessageListener;

@JMSDestinationDefinition(
        name = NotSupportedListener.QUEUE,
        interfaceName = "jakarta.jms.Queue",
        destinationName = "not-supported")
@MessageDriven(
        activationConfig =
                @ActivationConfigProperty(
                        propertyName = "destinationLookup",
                        propertyValue = NotSupportedListener.QUEUE))
public class NotSupportedListener implements MessageListener {
    static final String QUEUE = "java:global/jms/not-supported";

    @Inject
    private Deliveries deliveries;

    @Override
    @TransactionAttribute(NOT_SUPPORTED)
    public void onMessage(Message message) {
        deliveries.handle(message);
    }
}
