package purser.web.api.support;

import jakarta.ws.rs.core.UriInfo;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import purser.core.InvalidRequest;
import purser.core.Json;

/** A position in one list together with that list's filters, so page two cannot lose them. */
record Cursor(String path, Map<String, String> filters, String after) {

    static final String PARAMETER = "cursor";
    static final String LIMIT = "limit";

    static Cursor after(String position, UriInfo request) {
        Map<String, String> filters = new TreeMap<>();
        request.getQueryParameters().forEach((name, values) -> filters.put(name, values.get(0)));
        filters.remove(PARAMETER);
        return new Cursor(request.getPath(), filters, position);
    }

    static Cursor decode(String text) {
        try {
            Cursor cursor =
                    Json.read(new String(Base64.getUrlDecoder().decode(text), StandardCharsets.UTF_8), Cursor.class);
            return new Cursor(
                    Objects.requireNonNull(cursor.path),
                    Map.copyOf(cursor.filters),
                    Objects.requireNonNull(cursor.after));
        } catch (RuntimeException unreadable) {
            throw foreign();
        }
    }

    static InvalidRequest foreign() {
        return new InvalidRequest(PARAMETER, "is not one that this list, with these filters, gave out");
    }

    String encode() {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(Json.write(this).getBytes(StandardCharsets.UTF_8));
    }
}
