package purser.web.pages.support;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import purser.core.Dates;
import purser.core.Money;
import purser.ledger.journal.LegView;

/** How pages write values. Nothing is rounded but durations, and times are in UTC. */
@Named
@ApplicationScoped
public class Format {

    public record Pair(String key, String value) {}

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

    /** An amount in a file, whose currency may not be known yet. */
    public String previewed(BigDecimal amount) {
        return number(amount.setScale(Math.max(2, amount.scale())));
    }

    /** What a transfer moves in all, in each of its currencies. */
    public List<Money> totals(List<LegView> legs) {
        Map<String, BigDecimal> sums = new LinkedHashMap<>();
        legs.forEach(leg -> sums.merge(leg.currency(), leg.amount(), BigDecimal::add));
        return sums.entrySet().stream()
                .map(sum -> new Money(sum.getValue(), sum.getKey()))
                .toList();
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

    public LocalDate day(Instant instant) {
        return LocalDate.ofInstant(instant, ZoneOffset.UTC);
    }

    public String period(Dates dates) {
        if (dates.since() == null) {
            return dates.through() == null ? "All dates" : "Through " + dates.through();
        }
        return dates.through() == null ? "From " + dates.since() : dates.since() + " to " + dates.through();
    }

    public List<Pair> pairs(@Nullable Map<String, String> metadata) {
        return Stream.ofNullable(metadata)
                .flatMap(all -> all.entrySet().stream())
                .map(pair -> new Pair(pair.getKey(), pair.getValue()))
                .toList();
    }

    /** Metadata for an input. */
    public String lines(@Nullable Map<String, String> metadata) {
        return metadata == null ? "" : MetadataText.write(metadata);
    }

    public String millis(Duration duration) {
        return String.format(Locale.ROOT, "%,.1f ms", duration.toNanos() / 1e6);
    }

    /** ROLLED_BACK as "rolled back". */
    public String words(@Nullable Object constant) {
        return Objects.toString(constant, "").toLowerCase(Locale.ROOT).replaceAll("[_-]", " ");
    }

    /** TRIAL_BALANCE as "Trial balance". */
    public String heading(@Nullable Object constant) {
        String words = words(constant);
        return words.isEmpty() ? "" : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
