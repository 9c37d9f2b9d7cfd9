package purser.web.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import purser.banking.imports.BankStatements;
import purser.banking.imports.FileRemovalOrder;
import purser.banking.lines.BankFileView;
import purser.banking.lines.BankLookup;
import purser.core.Page;
import purser.core.Refusal;
import purser.core.Roles;
import purser.load.Workload;
import purser.requests.Requests;
import purser.web.api.support.Paging;

@Path("bank-files")
@Produces(MediaType.APPLICATION_JSON)
@ApplicationScoped
@RolesAllowed({Roles.VIEWER, Roles.OPERATOR, Roles.ADMIN})
public class BankFilesResource {
    @EJB
    private Requests requests;

    @EJB
    private BankLookup lookup;

    @EJB
    private BankStatements statements;

    @GET
    @Operation(summary = "List the imported files of bank statements, newest first")
    public Page<BankFileView> list(@QueryParam("account") @Nullable String account, @BeanParam Paging paging) {
        return paging.answer(lookup.files(account, paging.request()));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
    @Operation(summary = "Remove a file's statements and lines, unless a match or a later file rests on them")
    public BankFileView remove(@PathParam("id") long id) throws Refusal {
        FileRemovalOrder order = new FileRemovalOrder(id);
        return Workload.IMPORT.run(() -> requests.run(order, () -> statements.remove(order)));
    }
}
