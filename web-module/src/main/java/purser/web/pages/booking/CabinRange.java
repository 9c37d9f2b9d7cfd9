package purser.web.pages.booking;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import purser.booking.fleet.CabinPlan;
import purser.core.InvalidRequest;

/** The cabins between two ends that differ in a number, as 8A and 12A do, or in their last letter, as 1A and 1D do. */
final class CabinRange {

    /** Each has three groups: what comes before the part that counts up, that part, and what follows it. */
    private static final Pattern BY_NUMBER = Pattern.compile("(|.*[^0-9])([0-9]{1,9})([^0-9]*)");

    private static final Pattern BY_CAPITAL = Pattern.compile("(|.*[^A-Za-z])([A-Z])()");
    private static final Pattern BY_SMALL_LETTER = Pattern.compile("(|.*[^A-Za-z])([a-z])()");

    private CabinRange() {}

    /** A range keeps its leading zeros: 08-10 is 08, 09 and 10. It stops one past the most that a ship can have. */
    static List<String> expand(String field, String first, String last, String sign) {
        String typed = first + sign + last;
        for (Pattern kind : List.of(BY_NUMBER, BY_CAPITAL, BY_SMALL_LETTER)) {
            Matcher from = kind.matcher(first);
            Matcher to = kind.matcher(last);
            if (from.matches()
                    && to.matches()
                    && (to.group(1).isEmpty() || to.group(1).equalsIgnoreCase(from.group(1)))
                    && to.group(3).equalsIgnoreCase(from.group(3))) {
                boolean digits = Character.isDigit(from.group(2).charAt(0));
                int start =
                        digits ? Integer.parseInt(from.group(2)) : from.group(2).charAt(0);
                int end = digits ? Integer.parseInt(to.group(2)) : to.group(2).charAt(0);
                if (end < start) {
                    throw new InvalidRequest(field, "holds the range " + typed + ", which runs backwards");
                }
                String padded = "%0" + from.group(2).length() + "d";
                IntFunction<String> counter =
                        digits ? number -> String.format(Locale.ROOT, padded, number) : Character::toString;
                return IntStream.rangeClosed(start, end)
                        .limit(CabinPlan.MOST_PER_SHIP + 1L)
                        .mapToObj(step -> from.group(1) + counter.apply(step) + from.group(3))
                        .toList();
            }
        }
        throw new InvalidRequest(
                field, "holds " + typed + ", which is not a range. If it is one cabin, put it in double quotes");
    }
}
