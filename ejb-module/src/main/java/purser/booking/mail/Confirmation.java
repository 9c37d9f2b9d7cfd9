package purser.booking.mail;

import java.math.BigDecimal;
import java.time.LocalDate;
import purser.core.Money;

/** What a passenger is told about a booking. */
public record Confirmation(
        long bookingId,
        String recipient,
        String cruiseName,
        LocalDate departs,
        String cabin,
        BigDecimal fare,
        String currency,
        String account) {

    Letter letter() {
        String body = "Your booking " + bookingId + " is confirmed.\n\nCruise: " + cruiseName + "\nDeparts: " + departs
                + "\nCabin: " + cabin + "\nPaid: " + new Money(fare, currency) + " from account " + account + "\n";
        return new Letter(bookingId, recipient, "Booking " + bookingId + " confirmed: " + cruiseName, body);
    }
}
