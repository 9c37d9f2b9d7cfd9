package purser.booking.mail;

import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import java.util.Date;
import java.util.Optional;
import javax.naming.NamingException;

/** One SMTP conversation for each letter. */
record Relay(MailSettings settings) {

    private static final System.Logger LOG = System.getLogger(Relay.class.getName());

    /** Empty if the relay accepted the letter. */
    Optional<Setback> send(Letter letter) {
        try {
            Session session = settings.session();
            InternetAddress recipient = new InternetAddress(letter.recipient());
            MimeMessage message = message(session, letter, recipient);
            Transport transport = session.getTransport(recipient);
            try {
                transport.connect();
                transport.sendMessage(message, message.getAllRecipients());
            } finally {
                hangUp(transport);
            }
            return Optional.empty();
        } catch (MessagingException | NamingException | RuntimeException failure) {
            return Optional.of(Setback.of(failure));
        }
    }

    /** The relay has given its verdict by now, and nothing that happens to QUIT changes it. */
    private static void hangUp(Transport transport) {
        try {
            transport.close();
        } catch (MessagingException failure) {
            LOG.log(Level.DEBUG, "QUIT failed", failure);
        }
    }

    private MimeMessage message(Session session, Letter letter, InternetAddress recipient) throws MessagingException {
        MimeMessage message = new MimeMessage(session) {
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader("Message-ID", letter.messageId());
            }
        };
        message.setFrom(new InternetAddress(settings.sender(session)));
        message.setRecipient(Message.RecipientType.TO, recipient);
        message.setSentDate(Date.from(letter.writtenAt()));
        message.setSubject(letter.subject(), StandardCharsets.UTF_8.name());
        message.setText(letter.body(), StandardCharsets.UTF_8.name());
        message.saveChanges();
        return message;
    }
}
