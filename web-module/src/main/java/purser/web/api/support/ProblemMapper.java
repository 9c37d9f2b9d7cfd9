package purser.web.api.support;

import jakarta.ejb.EJBAccessException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import purser.core.InvalidRequest;
import purser.core.Reason;
import purser.core.Refusal;
import purser.ledger.files.FileTooLarge;
import purser.ledger.files.RowError;
import purser.ledger.imports.ImportRefused;
import purser.txpolicy.Failures;
import purser.txpolicy.TryAgainException;

/** Gives every failure a code and a sentence. What is unforeseen goes to the log, never to the client. */
@Provider
public class ProblemMapper implements ExceptionMapper<Throwable> {

    private static final System.Logger LOG = System.getLogger(ProblemMapper.class.getName());
    private static final int CAUSES = 20;

    @Override
    public Response toResponse(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(CAUSES)
                .flatMap(cause -> foreseen(cause).stream())
                .findFirst()
                .or(() -> Failures.temporary(failure).map(ProblemMapper::tryAgain))
                .orElseGet(() -> failure instanceof WebApplicationException http ? protocol(http) : unforeseen(failure))
                .build();
    }

    private static Optional<Response.ResponseBuilder> foreseen(Throwable cause) {
        if (cause instanceof Refusal refusal) {
            List<RowError> errors = refusal instanceof ImportRefused file ? file.errors() : null;
            return Optional.of(
                    Problem.answer(status(refusal.reason()), refusal.reason().code(), refusal.detail(), errors));
        }
        if (cause instanceof InvalidRequest invalid) {
            return Optional.of(Problem.answer(400, "invalid-request", invalid.detail()));
        }
        if (cause instanceof FileTooLarge || cause instanceof BodyTooLarge) {
            return Optional.of(Problem.answer(413, "too-large", String.valueOf(cause.getMessage())));
        }
        if (cause instanceof EJBAccessException) {
            return Optional.of(Problem.answer(403, "forbidden", "Your role does not allow this."));
        }
        return cause instanceof TryAgainException busy ? Optional.of(tryAgain(busy)) : Optional.empty();
    }

    private static int status(Reason reason) {
        return switch (reason.kind()) {
            case MISSING -> 404;
            case CONFLICT -> 409;
            case RULE -> 422;
        };
    }

    private static Response.ResponseBuilder tryAgain(TryAgainException busy) {
        return Problem.answer(503, "try-again", String.valueOf(busy.getMessage()))
                .header(HttpHeaders.RETRY_AFTER, 1);
    }

    private static Response.ResponseBuilder protocol(WebApplicationException http) {
        int status = http.getResponse().getStatus();
        return switch (status) {
            case 404 -> Problem.answer(status, "not-found", "Nothing is at this path.");
            case 405 ->
                Problem.answer(status, "method-not-allowed", "This path does not take that method.")
                        .header(HttpHeaders.ALLOW, http.getResponse().getHeaderString(HttpHeaders.ALLOW));
            case 406 -> Problem.answer(status, "not-acceptable", "The Accept header rules out this route's answer.");
            case 415 -> Problem.answer(status, "unsupported-media-type", "This route does not read that Content-Type.");
            case 400 -> Problem.answer(status, "invalid-request", "The request's URL or headers are malformed.");
            default -> unforeseen(http);
        };
    }

    private static Response.ResponseBuilder unforeseen(Throwable failure) {
        UUID reference = UUID.randomUUID();
        LOG.log(Level.ERROR, "Request failed, reference " + reference, failure);
        return Problem.answer(
                500, "internal-error", "Purser failed. The server's log has the cause under " + reference + ".");
    }
}
