package purser.tests.pitfalls;

import jakarta.ejb.ActivationConfigProperty;
import jakarta.ejb.MessageDriven;
import jakarta.jms.Message;
import jakarta.jms.MessageListener;

/** The only bean of a module that must not deploy. */
@MessageDriven(
        activationConfig =
                @ActivationConfigProperty(propertyName = "destinationLookup", propertyValue = "java:/jms/queue/DLQ"))
public class IdleListener implements MessageListener {
    @Override
    public void onMessage(Message message) {}
}
