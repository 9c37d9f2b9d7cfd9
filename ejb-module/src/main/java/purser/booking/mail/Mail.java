package purser.booking.mail;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import purser.core.Instants;
import purser.core.Texts;

@Entity
@SuppressWarnings("UnusedVariable") // Queries read these fields.
public class Mail {

    /** Longer than the sender's timeouts together. If its node dies, another sends the mail after this long. */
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
        this.subject = letter.subject().replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
        this.body = letter.body();
        this.state = MailState.WAITING;
        this.queuedAt = Instants.now();
        this.nextAttemptAt = queuedAt;
    }

    Optional<Letter> claim(Instant now) {
        if (state != MailState.WAITING || nextAttemptAt.isAfter(now)) {
            return Optional.empty();
        }
        attempts++;
        nextAttemptAt = now.plus(LEASE);
        return Optional.of(new Letter(bookingId, recipient, subject, body));
    }

    void sent() {
        state = MailState.SENT;
        lastError = null;
    }

    void failed(String error, Duration firstWait, Instant now) {
        Duration wait = firstWait.multipliedBy(1L << Math.min(attempts - 1, MOST_DOUBLINGS));
        nextAttemptAt = now.plus(wait.compareTo(LONGEST_WAIT) < 0 ? wait : LONGEST_WAIT);
        lastError = Texts.clipped(error, ERROR_LENGTH);
    }
}
