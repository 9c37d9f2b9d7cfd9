package purser.web.pages.support;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import purser.core.InvalidRequest;
import purser.web.Trouble;

/** Gives everything outside the API its security headers, and turns a failure into the error page. */
@WebFilter(
        urlPatterns = "/*",
        asyncSupported = true,
        dispatcherTypes = {DispatcherType.REQUEST, DispatcherType.FORWARD, DispatcherType.ERROR})
public class PageFilter extends HttpFilter {

    private static final long serialVersionUID = 1L;
    private static final String POLICY =
            "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        String path = request.getServletPath();
        if (path.startsWith("/api/")) {
            chain.doFilter(request, response);
            return;
        }
        response.setHeader("Content-Security-Policy", POLICY);
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Referrer-Policy", "same-origin");
        if (request.getMethod().equals("POST") && path.endsWith(".xhtml")) {
            // Back can show a form's answer only from the browser's own cache. Vary ends that with the session.
            response.setHeader("Cache-Control", "private, max-age=0");
            response.setHeader("Vary", "Cookie");
        } else {
            response.setHeader("Cache-Control", path.startsWith("/assets/") ? "no-cache" : "no-store");
        }
        try {
            chain.doFilter(request, response);
        } catch (ServletException | RuntimeException failure) {
            if (response.isCommitted() || request.getDispatcherType() != DispatcherType.REQUEST) {
                throw failure;
            }
            worded(failure).show(request, response);
        }
    }

    private static Trouble worded(Exception failure) {
        Trouble trouble = Trouble.of(failure);
        return Trouble.causes(failure)
                .filter(InvalidRequest.class::isInstance)
                .map(invalid -> "This address is wrong. " + Address.sentence((InvalidRequest) invalid))
                .map(sentence -> new Trouble(trouble.status(), trouble.code(), sentence))
                .findFirst()
                .orElse(trouble);
    }
}
