package purser.web.pages.support;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How pages write values. Nothing is rounded but durations, and times are in UTC. */
@Named
@ApplicationScoped
public class Format {

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    public String number(@Nullable Number value) {
        if (value == null) {
            return "";
        }
        BigDecimal exact =
                value instanceof BigDecimal decimal ? decimal : new BigDecimal(value.toString()).stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, exact.scale()) + "f", exact);
    }

    public String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** For an input: with a fourth decimal where 1.234 would be read as ambiguous. */
    public String editable(@Nullable Double value) {
        if (value == null) {
            return "";
        }
        BigDecimal plain = BigDecimal.valueOf(value).stripTrailingZeros();
        return (plain.scale() == 3 ? plain.setScale(4) : plain).toPlainString();
    }

    public String time(@Nullable Instant instant) {
        return instant == null ? "" : TIME.format(instant);
    }

    public String millis(Duration duration) {
        return String.format(Locale.ROOT, "%,.1f ms", duration.toNanos() / 1e6);
    }

    /** ROLLED_BACK as "rolled back". */
    public String words(@Nullable Object constant) {
        return Objects.toString(constant, "").toLowerCase(Locale.ROOT).replaceAll("[_-]", " ");
    }
}
