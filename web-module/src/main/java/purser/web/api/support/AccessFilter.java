package purser.web.api.support;

import jakarta.annotation.Priority;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.ext.Provider;
import java.util.Optional;
import purser.txpolicy.Traces;
import purser.web.RequestTracing;

/** The container has checked the password, and the facades check roles again. This answers before a body is read. */
@Provider
@Priority(Priorities.AUTHENTICATION)
public class AccessFilter implements ContainerRequestFilter {

    static final String CHALLENGE = "Basic realm=\"Purser\", charset=\"UTF-8\"";

    @Context
    private ResourceInfo resource;

    @Override
    public void filter(ContainerRequestContext request) {
        if (resource.getResourceMethod() == null) {
            return;
        }
        Route route = Route.of(resource.getResourceMethod());
        if (request.getProperty(RequestTracing.SCOPE) instanceof Traces.Scope trace) {
            trace.label(request.getMethod() + " " + route.template());
        }
        if (!route.open()) {
            denial(request, route).ifPresent(problem -> request.abortWith(problem.build()));
        }
    }

    private static Optional<Response.ResponseBuilder> denial(ContainerRequestContext request, Route route) {
        SecurityContext caller = request.getSecurityContext();
        // The pages' session cookie is not enough, because a browser sends it unasked.
        if (caller.getUserPrincipal() == null || request.getHeaderString(HttpHeaders.AUTHORIZATION) == null) {
            return Optional.of(Problem.answer(401, "unauthorized", "Give a user and password with HTTP Basic.")
                    .header(HttpHeaders.WWW_AUTHENTICATE, CHALLENGE));
        }
        if (route.roles().stream().noneMatch(caller::isUserInRole)) {
            return Optional.of(Problem.answer(403, "forbidden", "This needs one of the roles " + route.roles() + "."));
        }
        if (!request.getMethod().equals("GET") && fromAnotherSite(request)) {
            return Optional.of(Problem.answer(403, "forbidden", "A page from another site may not change the ledger."));
        }
        return Optional.empty();
    }

    /** Browsers remember Basic credentials too, and attach them to a form that another site submits. */
    private static boolean fromAnotherSite(ContainerRequestContext request) {
        String site = request.getHeaderString("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeaderString("Origin");
        return origin != null && !origin.endsWith("://" + request.getHeaderString(HttpHeaders.HOST));
    }
}
