package purser.booking.mail;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record MailView(
        long id,
        long bookingId,
        String recipient,
        String subject,
        MailState state,
        int attempts,
        Instant queuedAt,
        Instant nextAttemptAt,
        @Nullable String lastError) {}
