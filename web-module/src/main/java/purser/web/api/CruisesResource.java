package purser.web.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import purser.booking.BookingLookup;
import purser.booking.Manifest;
import purser.booking.fleet.CabinView;
import purser.booking.fleet.CruiseChange;
import purser.booking.fleet.CruiseRemoval;
import purser.booking.fleet.CruiseView;
import purser.booking.fleet.Cruises;
import purser.booking.fleet.FleetLookup;
import purser.booking.fleet.NewCruise;
import purser.core.Page;
import purser.core.Refusal;
import purser.core.Roles;
import purser.requests.Requests;
import purser.web.api.support.Created;
import purser.web.api.support.Paging;

@Path("cruises")
@Produces(MediaType.APPLICATION_JSON)
@ApplicationScoped
@RolesAllowed({Roles.VIEWER, Roles.OPERATOR, Roles.ADMIN})
public class CruisesResource {

    public record CruisePatch(
            @Nullable Instant salesClose,
            @Nullable String name,
            @Nullable LocalDate departs,
            @Nullable BigDecimal fare) {}

    @EJB
    private BookingLookup bookings;

    @EJB
    private Requests requests;

    @EJB
    private Cruises cruises;

    @EJB
    private FleetLookup lookup;

    @POST
    @RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
    @Created
    @Operation(summary = "Add a cruise, with a fare in its revenue account's currency")
    public CruiseView create(NewCruise order) throws Refusal {
        return requests.run(order, () -> cruises.add(order));
    }

    @GET
    @Operation(summary = "List cruises by departure")
    public Page<CruiseView> list(@QueryParam("ship") @Nullable String ship, @BeanParam Paging paging) {
        return paging.answer(lookup.cruises(ship, paging.request()));
    }

    @GET
    @Path("{code}")
    @Operation(summary = "Read a cruise")
    public CruiseView read(@PathParam("code") String code) throws Refusal {
        return lookup.cruise(code).orElseThrow(() -> Refusal.notFound("cruise", code));
    }

    @PATCH
    @Path("{code}")
    @RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
    @Operation(summary = "Correct a cruise. Its bookings keep the fare that they paid")
    public CruiseView change(@PathParam("code") String code, CruisePatch patch) throws Refusal {
        CruiseChange change = new CruiseChange(code, patch.salesClose(), patch.name(), patch.departs(), patch.fare());
        return requests.run(change, () -> cruises.change(change));
    }

    @DELETE
    @Path("{code}")
    @RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
    @Operation(summary = "Remove a cruise that has never been booked")
    public CruiseView remove(@PathParam("code") String code) throws Refusal {
        CruiseRemoval order = new CruiseRemoval(code);
        return requests.run(order, () -> cruises.remove(order));
    }

    @GET
    @Path("{code}/manifest")
    @Operation(summary = "A cruise's confirmed bookings and their passengers, by cabin")
    public Manifest manifest(@PathParam("code") String code) throws Refusal {
        return bookings.manifest(code);
    }

    @GET
    @Path("{code}/cabins")
    @Operation(summary = "List a cruise's cabins, or those that are free or have exactly so many beds")
    public Page<CabinView> cabins(
            @PathParam("code") String code,
            @QueryParam("available") @Nullable Boolean available,
            @QueryParam("beds") @Nullable Integer beds,
            @BeanParam Paging paging)
            throws Refusal {
        return paging.answer(lookup.cabins(code, available, beds, paging.request()));
    }
}
