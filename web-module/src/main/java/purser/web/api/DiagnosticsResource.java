package purser.web.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import purser.core.Page;
import purser.core.Roles;
import purser.diagnostics.Diagnostics;
import purser.diagnostics.IsolationReport;
import purser.diagnostics.PropagationRow;

@Path("diagnostics")
@Produces(MediaType.APPLICATION_JSON)
@ApplicationScoped
@RolesAllowed(Roles.ADMIN)
public class DiagnosticsResource {

    @EJB
    private Diagnostics diagnostics;

    @POST
    @Path("propagation")
    @Operation(summary = "Measure what each transaction attribute does on this server")
    public Page<PropagationRow> propagation() {
        return new Page<>(diagnostics.propagation(), null);
    }

    @POST
    @Path("isolation")
    @Operation(summary = "Measure which anomalies each isolation level lets through on this database")
    public IsolationReport isolation() {
        return diagnostics.isolation();
    }
}
