package purser.booking.mail;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class MailTest {
    private final Mail mail = new Mail(new Letter(1, "guest@example.test", "Subject", "Body"));

    @Test
    void theWaitDoublesAfterEachFailureUpToHalfAnHour() {
        Instant now = Instant.now();
        for (int attempt = 0; attempt < 70; attempt++) {
            assertThat(mail.claim(now)).isPresent();
            mail.failed("Down", Duration.ofSeconds(10), now);

            now = now.plusSeconds(attempt < 8 ? 10L << attempt : 1800);
            assertThat(mail.claim(now.minusMillis(1))).isEmpty();
        }
    }

    @Test
    void aClaimLapsesUnlessTheMailWasSent() {
        Instant now = Instant.now();
        assertThat(mail.claim(now)).isPresent();

        assertThat(mail.claim(now.plusSeconds(119))).isEmpty();
        assertThat(mail.claim(now.plusSeconds(120))).isPresent();
        mail.sent();
        assertThat(mail.claim(now.plusSeconds(1000))).isEmpty();
    }
}
