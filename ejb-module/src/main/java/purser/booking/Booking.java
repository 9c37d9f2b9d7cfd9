package purser.booking;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import purser.booking.fleet.CruiseView;
import purser.booking.mail.Confirmation;
import purser.core.Check;
import purser.core.Instants;
import purser.core.Reason;
import purser.core.Refusal;
import purser.ledger.journal.Draft;
import purser.ledger.journal.Posting;
import purser.ledger.journal.TransferKind;
import purser.ledger.journal.TransferView;

/**
 * A cabin has at most one confirmed booking on a cruise. Every booking has one payment of its fare, and a cancelled one
 * also has one refund of it. That fare never changes, whatever happens to the cruise's.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Queries read these fields.
public class Booking {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String cruise;
    private String ship;
    private String cabin;
    private @Nullable String liveCabin;
    private String account;
    private @Nullable String email;
    private BigDecimal fare;
    private String currency;

    @Enumerated(EnumType.STRING)
    private BookingState state;

    private Instant bookedAt;
    private @Nullable Long transferId;
    private @Nullable Long refundId;

    @ElementCollection
    @CollectionTable(name = "passenger", joinColumns = @JoinColumn(name = "booking_id"))
    @OrderColumn(name = "place")
    @Column(name = "name")
    private List<String> passengers = new ArrayList<>();

    @Version
    private long version;

    protected Booking() {}

    Booking(BookingOrder order, CruiseView voyage) {
        Check.different("account", order.account(), "the cruise's revenue account", voyage.revenueAccount());
        this.cruise = voyage.code();
        this.ship = voyage.ship();
        this.cabin = order.cabin();
        this.liveCabin = order.cabin();
        this.account = order.account();
        this.email = order.email();
        this.passengers.addAll(order.names());
        this.fare = voyage.fare();
        this.currency = voyage.currency();
        this.state = BookingState.CONFIRMED;
        this.bookedAt = Instants.now();
    }

    Posting payment(CruiseView voyage, Draft draft) throws Refusal {
        return Posting.of(
                TransferKind.BOOKING, draft.payment(account, voyage.revenueAccount(), fare), "Booking " + terms());
    }

    void paidBy(TransferView payment) {
        transferId = payment.id();
    }

    Posting refund(CruiseView voyage, Draft draft) throws Refusal {
        requireConfirmed();
        return Posting.of(
                TransferKind.REFUND,
                draft.payment(voyage.revenueAccount(), account, fare),
                "Refund of booking " + terms());
    }

    void cancelledBy(TransferView refund) {
        state = BookingState.CANCELLED;
        liveCabin = null;
        refundId = refund.id();
    }

    void change(BookingChange change) throws Refusal {
        requireConfirmed();
        if (change.email() != null) {
            email = change.email().isEmpty() ? null : change.email();
        }
        if (change.passengers() != null) {
            passengers.clear();
            passengers.addAll(change.passengers());
        }
    }

    Optional<Confirmation> confirmation(CruiseView voyage) {
        return Optional.ofNullable(email)
                .map(to -> new Confirmation(id, to, voyage.name(), voyage.departs(), cabin, fare, currency, account));
    }

    BookingView view() {
        return new BookingView(
                id,
                state,
                cruise,
                cabin,
                account,
                email,
                fare,
                currency,
                bookedAt,
                transferId,
                refundId,
                List.copyOf(passengers));
    }

    private void requireConfirmed() throws Refusal {
        if (state == BookingState.CANCELLED) {
            throw new Refusal(Reason.ALREADY_CANCELLED, "Booking " + id + " is already cancelled.", account);
        }
    }

    private String terms() {
        return id + ": cabin " + cabin + " on " + cruise;
    }
}
