package purser.core;

import java.time.DateTimeException;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Pages continue after a row's key rather than at an offset, so rows added meanwhile shift nothing. */
public record PageRequest(int limit, @Nullable String after) {

    public static final int MAX_LIMIT = 1000;

    public PageRequest {
        Check.between("limit", limit, 1, MAX_LIMIT);
    }

    public static PageRequest first(int limit) {
        return new PageRequest(limit, null);
    }

    public @Nullable Long afterId() {
        return afterPart(0, Long::valueOf);
    }

    /** One part of a key that {@link #key} joined; null on the first page. */
    public <T> @Nullable T afterPart(int index, Function<String, T> reader) {
        try {
            return after == null ? null : reader.apply(after.split("~", -1)[index]);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException unreadable) {
            throw new InvalidRequest("cursor", "is not one that this list gave out");
        }
    }

    public static String key(Object... parts) {
        return Arrays.stream(parts).map(String::valueOf).collect(Collectors.joining("~"));
    }
}
