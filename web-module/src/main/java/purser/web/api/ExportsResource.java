package purser.web.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import purser.core.Check;
import purser.core.Refusal;
import purser.core.Roles;
import purser.ledger.exports.Export;
import purser.ledger.exports.Exports;
import purser.ledger.reports.Period;

@Path("exports")
@Produces(ExportsResource.CSV)
@ApplicationScoped
@RolesAllowed({Roles.VIEWER, Roles.OPERATOR, Roles.ADMIN})
public class ExportsResource {

    static final String CSV = "text/csv;charset=UTF-8";

    @EJB
    private Exports exports;

    @Context
    private Request request;

    @GET
    @Path("balances.csv")
    @Operation(summary = "Every balance, from one consistent view")
    public Response balances() throws IOException {
        return download(exports.balances(), "balances.csv");
    }

    @GET
    @Path("statement.csv")
    @Operation(summary = "One account's entries")
    public Response statement(
            @QueryParam("account") @Nullable String account,
            @QueryParam("from") @Nullable Instant from,
            @QueryParam("to") @Nullable Instant to)
            throws Refusal, IOException {
        return download(exports.statement(Check.present("account", account), new Period(from, to)), "statement.csv");
    }

    @GET
    @Path("journal.csv")
    @Operation(summary = "Every entry")
    public Response journal() throws IOException {
        return download(exports.journal(), "journal.csv");
    }

    @GET
    @Path("journal.ledger")
    @Produces("text/plain;charset=UTF-8")
    @Operation(summary = "The journal in hledger's format")
    public Response hledger() throws IOException {
        return download(exports.hledger(), "journal.ledger");
    }

    private Response download(Export export, String name) throws IOException {
        Response.ResponseBuilder answer = Response.ok()
                .header(HttpHeaders.CONTENT_LENGTH, export.size())
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"");
        if (request.getMethod().equals("HEAD")) {
            export.close();
            return answer.build();
        }
        StreamingOutput body = export::sendTo;
        return answer.entity(body).build();
    }
}
