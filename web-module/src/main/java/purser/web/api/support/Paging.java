package purser.web.api.support;

import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import purser.core.Page;
import purser.core.PageRequest;

/** The limit and cursor parameters of a list. */
public class Paging {

    private static final int DEFAULT_LIMIT = 100;

    @QueryParam(Cursor.LIMIT)
    private @Nullable Integer limit;

    @QueryParam(Cursor.PARAMETER)
    private @Nullable String cursor;

    @Context
    private UriInfo uri;

    public PageRequest request() {
        return new PageRequest(
                Objects.requireNonNullElse(limit, DEFAULT_LIMIT),
                cursor == null ? null : Cursor.decode(cursor).after());
    }

    public <T> Page<T> answer(Page<T> page) {
        String next = page.next();
        return new Page<>(
                page.items(), next == null ? null : Cursor.after(next, uri).encode());
    }
}
