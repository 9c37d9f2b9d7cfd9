package purser.web.api.support;

import org.jspecify.annotations.Nullable;

/** The header, bare or as the IETF draft's quoted string. */
public final class IdempotencyKey {

    public static final String HEADER = "Idempotency-Key";

    private IdempotencyKey() {}

    public static @Nullable String of(@Nullable String header) {
        if (header == null || header.length() < 2 || !header.startsWith("\"") || !header.endsWith("\"")) {
            return header;
        }
        return header.substring(1, header.length() - 1).replaceAll("\\\\([\"\\\\])", "$1");
    }
}
