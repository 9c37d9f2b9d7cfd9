package purser.booking.mail;

import jakarta.ejb.EJB;
import jakarta.ejb.EJBException;
import jakarta.ejb.Schedule;
import jakarta.ejb.Stateless;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import javax.naming.NamingException;
import purser.txpolicy.TryAgainException;

/** NotSupported: it waits for the network, so it must hold no lock. A failed delivery is recorded and commits. */
@Stateless
public class MailSender {

    private static final System.Logger LOG = System.getLogger(MailSender.class.getName());
    private static final int MAILS_PER_TICK = 200;

    @EJB
    private MailLookup lookup;

    @EJB
    private Outbox outbox;

    @Schedule(second = "*/2", minute = "*", hour = "*", persistent = false)
    public void sendDue() {
        try {
            MailSettings.read().ifPresent(settings -> lookup.due(MAILS_PER_TICK).forEach(id -> deliver(id, settings)));
        } catch (EJBException | TryAgainException failure) {
            LOG.log(Level.WARNING, "Mail waits for the next tick: {0}", failure.toString());
        }
    }

    private void deliver(long id, MailSettings settings) {
        outbox.claim(id).ifPresent(letter -> {
            try {
                Transport.send(message(letter, settings));
                outbox.sent(id);
            } catch (MessagingException | NamingException failure) {
                outbox.failed(id, String.valueOf(failure.getMessage()), settings.firstWait());
            }
        });
    }

    private static MimeMessage message(Letter letter, MailSettings settings)
            throws MessagingException, NamingException {
        MimeMessage message = new MimeMessage(settings.session());
        message.setFrom(new InternetAddress(settings.from()));
        message.setRecipient(Message.RecipientType.TO, new InternetAddress(letter.recipient()));
        message.setSubject(letter.subject(), StandardCharsets.UTF_8.name());
        message.setText(letter.body(), StandardCharsets.UTF_8.name());
        return message;
    }
}
