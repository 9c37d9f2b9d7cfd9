package purser.audit;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

public record AuditView(
        long id,
        Instant at,
        String user,
        String action,
        String outcome,
        @Nullable String reason,
        String detail) {}
