package purser.booking;

import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.util.List;
import purser.core.Check;
import purser.core.InvalidRequest;

/** Checks what a booking says about people, whether it is being made or corrected. */
final class Guests {

    private static final int EMAIL_LENGTH = 254;
    private static final int MAX_PASSENGERS = 1000;

    private Guests() {}

    static String email(String text) {
        String email = Check.text("email", text.strip(), EMAIL_LENGTH);
        if (!isOnePlainAddress(email)) {
            throw new InvalidRequest("email", "must be one plain address, such as guest@example.com");
        }
        return email;
    }

    static List<String> passengers(List<String> names) {
        if (names.size() > MAX_PASSENGERS) {
            throw new InvalidRequest("passengers", "must hold at most " + MAX_PASSENGERS + " names");
        }
        for (int i = 0; i < names.size(); i++) {
            Check.text("passengers[" + i + "]", names.get(i), Check.NAME_LENGTH);
        }
        return List.copyOf(names);
    }

    private static boolean isOnePlainAddress(String text) {
        try {
            InternetAddress address = new InternetAddress(text, true);
            return !address.isGroup()
                    && address.getAddress().equals(text)
                    && text.chars().allMatch(c -> c > ' ' && c <= '~');
        } catch (AddressException malformed) {
            return false;
        }
    }
}
