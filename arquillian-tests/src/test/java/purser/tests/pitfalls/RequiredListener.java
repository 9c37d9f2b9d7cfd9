package purser.tests.pitfalls;

import static jakarta.ejb.TransactionAttributeType.REQUIRED;

import jakarta.ejb.ActivationConfigProperty;
import jakarta.ejb.MessageDriven;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.jms.JMSDestinationDefinition;
import jakarta.jms.Message;
import jakarta.jms.MessageListener;

@JMSDestinationDefinition(
        name = RequiredListener.QUEUE,
        interfaceName = "jakarta.jms.Queue",
        destinationName = "required")
@MessageDriven(
        activationConfig =
                @ActivationConfigProperty(propertyName = "destinationLookup", propertyValue = RequiredListener.QUEUE))
public class RequiredListener implements MessageListener {
    static final String QUEUE = "java:global/jms/required";

    @Inject
    private Deliveries deliveries;

    @Override
    @TransactionAttribute(REQUIRED)
    public void onMessage(Message message) {
        deliveries.handle(message);
    }
}
