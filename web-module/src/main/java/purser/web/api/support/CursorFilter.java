package purser.web.api.support;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriBuilder;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.Provider;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Puts a cursor's filters back into the query, where the client has not repeated them. */
@Provider
@PreMatching
public class CursorFilter implements ContainerRequestFilter {

    @Override
    public void filter(ContainerRequestContext request) {
        UriInfo uri = request.getUriInfo();
        MultivaluedMap<String, String> given = uri.getQueryParameters();
        String text = given.getFirst(Cursor.PARAMETER);
        if (text == null || text.isEmpty()) {
            return;
        }
        Cursor cursor = Cursor.decode(text);
        if (!cursor.path().equals(uri.getPath())) {
            throw Cursor.foreign();
        }
        UriBuilder completed = uri.getRequestUriBuilder();
        cursor.filters().forEach((name, value) -> {
            if (!given.containsKey(name)) {
                completed.queryParam(
                        URLEncoder.encode(name, StandardCharsets.UTF_8),
                        URLEncoder.encode(value, StandardCharsets.UTF_8).replace("+", "%20"));
            } else if (!name.equals(Cursor.LIMIT) && !value.equals(given.getFirst(name))) {
                throw Cursor.foreign();
            }
        });
        request.setRequestUri(completed.build());
    }
}
