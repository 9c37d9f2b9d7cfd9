package purser.booking;

import java.util.List;
import org.jspecify.annotations.Nullable;
import purser.core.Json;
import purser.core.Order;

/** A null leaves that field as it is. An empty email removes the address, and the passengers are replaced whole. */
public record BookingChange(
        long bookingId, @Nullable String email, @Nullable List<String> passengers) implements Order {

    public BookingChange {
        if (email != null) {
            email = email.isBlank() ? "" : Guests.email(email);
        }
        passengers = passengers == null ? null : Guests.passengers(passengers);
    }

    @Override
    public String action() {
        return "change-booking";
    }

    @Override
    public String summary() {
        return "Change booking " + bookingId
                + (email == null ? "" : ", email: " + (email.isEmpty() ? "none" : email))
                + (passengers == null ? "" : ", passengers: " + Json.write(passengers));
    }
}
