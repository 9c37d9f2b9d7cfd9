package purser.web.api.support;

import io.undertow.server.HttpServerExchange;
import io.undertow.servlet.handlers.ServletRequestContext;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** WildFly drops the connection when a body passes 10 MB, and web.xml can raise that for multipart forms only. */
@WebFilter("/api/*")
public class PostSize extends HttpFilter {
    private static final long serialVersionUID = 1L;

    /** Far above Purser's own limits, so that a client that sends all before it reads still gets its 413. */
    private static final long MOST_BYTES = 256L << 20;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        HttpServerExchange exchange = ServletRequestContext.requireCurrent().getExchange();
        if (request.getUserPrincipal() != null && exchange.isRequestChannelAvailable()) {
            exchange.setMaxEntitySize(MOST_BYTES);
        }
        chain.doFilter(request, response);
    }
}
