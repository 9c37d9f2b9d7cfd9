package purser.web.pages.support;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import purser.core.InvalidRequest;
import purser.core.Money;
import purser.ledger.files.values.TypedAmount;
import purser.ledger.files.values.UnreadableAmount;

/** Reads what a person typed into a form or an address. */
final class Typed {

    /** 1,234 and 1.234: a thousand to some, and three decimals to others. */
    private static final Pattern TWO_READINGS = Pattern.compile("([-+]?[1-9][0-9]{0,2})([.,])([0-9]{3})");

    /** Thousands set apart by one sign throughout. One point alone is more likely a decimal mark. */
    private static final Pattern GROUPED =
            Pattern.compile("[1-9][0-9]{0,2}(?:([,'’\\h])[0-9]{3}(?:\\1[0-9]{3})*|(?:\\.[0-9]{3}){2,})");

    private static final int PRICE_DECIMALS = 6;
    private static final int USUAL_DECIMALS = 2;

    private Typed() {}

    /** The currency is null where it is not known. */
    static BigDecimal money(String field, String text, @Nullable String currency) {
        return currency == null
                ? decimal(field, text, USUAL_DECIMALS, "")
                : decimal(field, text, Money.scaled(BigDecimal.ZERO, currency).scale(), currency);
    }

    static BigDecimal price(String field, String text) {
        return decimal(field, text, PRICE_DECIMALS, "");
    }

    /** How an accepted number was read, if someone could have meant the other thing. */
    static Optional<String> reading(String text) {
        return twoReadings(text)
                .map(number -> text + " was read as " + number.group(1) + " and " + Integer.parseInt(number.group(3))
                        + " thousandths.");
    }

    /** Where three decimals are possible, the pages print them after a point, and so must read them back. */
    private static BigDecimal decimal(String field, String text, int decimals, String currency) {
        MatchResult number = twoReadings(text).orElse(null);
        if (number == null) {
            return amount(field, text);
        }
        BigDecimal fraction = new BigDecimal(number.group(1) + "." + number.group(3));
        if (fraction.signum() < 0) {
            throw new InvalidRequest(field, "must not be negative");
        }
        if (decimals >= 3 && number.group(2).equals(".")) {
            return fraction;
        }
        BigDecimal shortest = fraction.stripTrailingZeros();
        String advice = "\"" + text + "\" is ambiguous. Write " + fraction.unscaledValue() + " for thousands";
        if (shortest.scale() <= decimals) {
            throw new FieldError(field, advice + ", or " + shortest.toPlainString() + " for decimals.");
        }
        throw new FieldError(
                field, advice + (currency.isEmpty() ? "." : ". " + currency + " has " + decimals + " decimals."));
    }

    private static Optional<MatchResult> twoReadings(String text) {
        Matcher number = TWO_READINGS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
        return number.matches() ? Optional.of(number) : Optional.empty();
    }

    static BigDecimal amount(String field, String text) {
        try {
            return TypedAmount.parse(text);
        } catch (UnreadableAmount unreadable) {
            throw new FieldError(field, String.valueOf(unreadable.getMessage()));
        }
    }

    static long whole(String field, String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
        String digits = GROUPED.matcher(plain).matches() ? plain.replaceAll("[^0-9]", "") : plain;
        if (digits.matches("[0-9]{1,18}")) {
            return Long.parseLong(digits);
        }
        throw new InvalidRequest(
                field,
                digits.matches("-[0-9].*")
                        ? "must not be negative"
                        : digits.matches("[0-9]+") ? "is too large" : "must be a whole number, such as 2 or 1,000");
    }

    static int small(String field, String text) {
        long number = whole(field, text);
        if (number > Integer.MAX_VALUE) {
            throw new InvalidRequest(field, "is too large");
        }
        return (int) number;
    }

    static Instant utcTime(String field, String text) {
        try {
            return LocalDateTime.parse(text.replace(' ', 'T')).toInstant(ZoneOffset.UTC);
        } catch (DateTimeException unreadable) {
            throw new InvalidRequest(field, "must be a date and time such as 2027-06-30 18:00");
        }
    }

    static <E extends Enum<E>> E choice(String field, String text, Class<E> type) {
        List<E> choices = List.of(type.getEnumConstants());
        return choices.stream()
                .filter(choice -> choice.name().equalsIgnoreCase(text.replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> new InvalidRequest(
                        field,
                        choices.stream()
                                .map(new Format()::words)
                                .collect(Collectors.joining(", ", "must be one of these: ", ""))));
    }
}
