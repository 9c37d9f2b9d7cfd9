package purser.web.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import purser.booking.BookingChange;
import purser.booking.BookingFilter;
import purser.booking.BookingLookup;
import purser.booking.BookingOrder;
import purser.booking.BookingState;
import purser.booking.BookingView;
import purser.booking.Bookings;
import purser.booking.CancellationOrder;
import purser.core.Page;
import purser.core.Refusal;
import purser.core.Roles;
import purser.requests.Requests;
import purser.web.api.support.Created;
import purser.web.api.support.IdempotencyKey;
import purser.web.api.support.Paging;
import purser.web.api.support.WithinRights;

@Path("bookings")
@Produces(MediaType.APPLICATION_JSON)
@ApplicationScoped
@WithinRights
@RolesAllowed({Roles.VIEWER, Roles.OPERATOR, Roles.ADMIN})
public class BookingsResource {

    public record BookingPatch(
            @Nullable String email, @Nullable List<String> passengers) {}

    @EJB
    private Requests requests;

    @EJB
    private Bookings bookings;

    @EJB
    private BookingLookup lookup;

    @POST
    @RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
    @Created
    @Operation(summary = "Reserve a cabin and take the fare")
    public BookingView create(@HeaderParam(IdempotencyKey.HEADER) @Nullable String key, BookingOrder order)
            throws Refusal {
        return requests.once(IdempotencyKey.of(key), order, BookingView.class, once -> bookings.book(order, once));
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
    @Operation(
            summary =
                    "Replace a booking's passengers or email. A new address gets the confirmation, and \"\" removes it")
    public BookingView change(@PathParam("id") long id, BookingPatch patch) throws Refusal {
        BookingChange change = new BookingChange(id, patch.email(), patch.passengers());
        return requests.run(change, () -> bookings.change(change));
    }

    @POST
    @Path("{id}/cancellation")
    @RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
    @Operation(summary = "Free the cabin and refund the fare, once")
    public BookingView cancel(@HeaderParam(IdempotencyKey.HEADER) @Nullable String key, @PathParam("id") long id)
            throws Refusal {
        CancellationOrder order = new CancellationOrder(id);
        return requests.once(IdempotencyKey.of(key), order, BookingView.class, once -> bookings.cancel(order, once));
    }

    @GET
    @Operation(summary = "List bookings, newest first")
    public Page<BookingView> list(
            @QueryParam("cruise") @Nullable String cruise,
            @QueryParam("account") @Nullable String account,
            @QueryParam("state") @Nullable BookingState state,
            @BeanParam Paging paging) {
        return paging.answer(lookup.list(new BookingFilter(cruise, account, state), paging.request()));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a booking")
    public BookingView read(@PathParam("id") long id) throws Refusal {
        return lookup.find(id).orElseThrow(() -> Refusal.notFound("booking", id));
    }
}
