package purser.tests.pitfalls;

import jakarta.annotation.Resource;
import jakarta.ejb.ActivationConfigProperty;
import jakarta.ejb.MessageDriven;
import jakarta.jms.JMSDestinationDefinition;
import jakarta.jms.Message;
import jakarta.jms.MessageListener;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import javax.sql.DataSource;
import purser.tests.support.Levels;

/** Reports the level that each delivery runs at. */
@JMSDestinationDefinition(
        name = SerializableListener.QUEUE,
        interfaceName = "jakarta.jms.Queue",
        destinationName = "serializable")
@MessageDriven(
        activationConfig =
                @ActivationConfigProperty(
                        propertyName = "destinationLookup",
                        propertyValue = SerializableListener.QUEUE))
public class SerializableListener implements MessageListener {
    static final String QUEUE = "java:global/jms/serializable";
    static final BlockingQueue<String> LEVELS = new LinkedBlockingQueue<>();

    @Resource(lookup = Purses.DATA_SOURCE)
    private DataSource dataSource;

    @Override
    public void onMessage(Message message) {
        LEVELS.add(Levels.inForce(dataSource));
    }
}
