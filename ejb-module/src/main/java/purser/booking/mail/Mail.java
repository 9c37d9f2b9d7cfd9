package purser.booking.mail;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import purser.core.Reason;
import purser.core.Refusal;

@Entity
public class Mail {

    /** A node renews its claim while it waits for the relay. If it dies, another sends the mail after this long. */
    private static final Duration LEASE = Duration.ofMinutes(2);

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(30);
    private static final int MOST_DOUBLINGS = 20;
    private static final int ERROR_LENGTH = 500;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private long bookingId;
    private String recipient;
    private String subject;
    private String body;

    @Enumerated(EnumType.STRING)
    private MailState state;

    private int attempts;
    private Instant queuedAt;
    private Instant nextAttemptAt;
    private @Nullable String lastError;

    protected Mail() {}

    Mail(Letter letter) {
        this.bookingId = letter.bookingId();
        this.recipient = letter.recipient();
        this.subject = oneLine(letter.subject());
        this.body = letter.body();
        this.state = MailState.WAITING;
        this.queuedAt = letter.writtenAt();
        this.nextAttemptAt = queuedAt;
    }

    void reword(Letter letter) {
        subject = oneLine(letter.subject());
        body = letter.body();
    }

    Optional<Letter> claim(Instant now) {
        if (state != MailState.WAITING || nextAttemptAt.isAfter(now)) {
            return Optional.empty();
        }
        attempts++;
        renew(now);
        return Optional.of(new Letter(bookingId, recipient, subject, body, queuedAt));
    }

    void renew(Instant now) {
        nextAttemptAt = now.plus(LEASE);
    }

    void sent() {
        state = MailState.SENT;
        lastError = null;
    }

    void failed(String error, Duration firstWait, Instant now) {
        if (state != MailState.WAITING) {
            return;
        }
        Duration wait = firstWait.multipliedBy(1L << Math.min(attempts - 1, MOST_DOUBLINGS));
        nextAttemptAt = now.plus(wait.compareTo(LONGEST_WAIT) < 0 ? wait : LONGEST_WAIT);
        lastError = storable(error);
    }

    void refused(String reply) {
        if (state == MailState.WAITING) {
            state = MailState.FAILED;
            lastError = storable(reply);
        }
    }

    void resend(Instant now) throws Refusal {
        if (state != MailState.FAILED) {
            String actual = state.name().toLowerCase(Locale.ROOT);
            throw new Refusal(
                    Reason.MAIL_NOT_FAILED,
                    "Only failed mail can be sent again, and mail " + id + " is " + actual + ".");
        }
        state = MailState.WAITING;
        nextAttemptAt = now;
    }

    MailView view() {
        return new MailView(id, bookingId, recipient, subject, state, attempts, queuedAt, nextAttemptAt, lastError);
    }

    private static String oneLine(String subject) {
        return subject.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }

    /** One line of ASCII, as SMTP prescribes for replies, which a database in any encoding can store. */
    private static String storable(String error) {
        String line = error.replaceAll("\\s+", " ").replaceAll("[^ -~]", "?");
        return line.length() <= ERROR_LENGTH ? line : line.substring(0, ERROR_LENGTH - 3) + "...";
    }
}
