package purser.audit;

import org.jspecify.annotations.Nullable;

public record AuditFilter(
        @Nullable String account,
        @Nullable String user,
        @Nullable String action,
        @Nullable Outcome outcome) {}
