package purser.web.pages.booking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import purser.core.Check;
import purser.core.InvalidRequest;
import purser.web.pages.support.Format;

/**
 * Typed passengers: one on each line, or several on a line, as in "Ann Lee, Bob Lee" or "Ann and Bob Lee". A name in
 * double quotes is taken as it stands.
 *
 * @param guessed whether a line had something that could part two names
 */
record PassengerNames(List<String> names, boolean guessed) {

    private static final int LONGEST_LINE = 2000;
    private static final Pattern QUOTED = Pattern.compile("[\"“](.+)[\"”]");
    private static final Pattern BETWEEN_QUOTED = Pattern.compile("[\"”] ?(?:[,;&]|,? ?and)? ?[\"“]");
    private static final Pattern BETWEEN_LISTS = Pattern.compile("[;\\t]| / ");
    private static final Pattern AND = Pattern.compile("(?:^|[ ,])and |[&+]", Pattern.CASE_INSENSITIVE);
    private static final Pattern COMMA = Pattern.compile("[,，、]");
    private static final Pattern BETWEEN_NAMES =
            Pattern.compile(AND.pattern() + "|" + COMMA.pattern(), Pattern.CASE_INSENSITIVE);
    private static final Pattern SUFFIX = Pattern.compile("(Jr|Sr|Jnr|Snr|Esq|Ph\\.?D|M\\.?D|II|III|IV)\\.?");

    /** The last word, with the small words before it, as in van der Berg. */
    private static final Pattern SURNAME = Pattern.compile(".+? ((?:\\p{Ll}+ )*\\S+)");

    static PassengerNames read(String text) {
        List<String> names = new ArrayList<>();
        boolean guessed = false;
        for (String line : stripped(text.lines().toArray(String[]::new))) {
            if (line.length() > LONGEST_LINE) {
                throw new InvalidRequest("passengers", "holds too long a line. Give each name a line of its own");
            }
            Matcher quoted = QUOTED.matcher(line);
            if (quoted.matches()) {
                List<String> inQuotes = stripped(BETWEEN_QUOTED.split(quoted.group(1)));
                guessed |= inQuotes.size() > 1;
                names.addAll(inQuotes);
            } else if (couldBeSeveral(line)) {
                guessed = true;
                stripped(BETWEEN_LISTS.split(line)).forEach(list -> names.addAll(split(list)));
            } else {
                names.add(line);
            }
        }
        if (names.stream().anyMatch(name -> name.length() > Check.NAME_LENGTH)) {
            throw new InvalidRequest("passengers", "holds a name of more than " + Check.NAME_LENGTH + " characters");
        }
        return new PassengerNames(names, guessed);
    }

    /** For an input, so that the names are read back as they are. */
    static String write(List<String> names) {
        return names.stream()
                .map(name -> couldBeSeveral(name) ? '"' + name + '"' : name)
                .collect(Collectors.joining("\n"));
    }

    /** How the text was understood, if that is not plain from the text. */
    Optional<String> reading() {
        if (!guessed) {
            return Optional.empty();
        }
        return Optional.of("This is read as " + new Format().count(names.size(), "passenger")
                + names.stream().collect(Collectors.joining("”, “", ": “", "”."))
                + " If that is wrong, give each name a line, in double quotes.");
    }

    private static boolean couldBeSeveral(String line) {
        return BETWEEN_LISTS.matcher(line).find() || BETWEEN_NAMES.matcher(line).find();
    }

    private static List<String> split(String list) {
        List<String> parts = new ArrayList<>();
        for (String part : stripped(BETWEEN_NAMES.split(list))) {
            boolean suffix = !parts.isEmpty() && SUFFIX.matcher(part).matches();
            parts.add(suffix ? parts.remove(parts.size() - 1) + ", " + part : part);
        }
        if (parts.size() < 2 || parts.subList(0, parts.size() - 1).stream().anyMatch(part -> part.contains(" "))) {
            return parts;
        }
        if (!AND.matcher(list).find()) {
            // "Lee, Ann" is one person, with the surname first.
            return parts.size() == 2 ? List.of(String.join(", ", parts)) : parts;
        }
        Matcher family = SURNAME.matcher(parts.get(parts.size() - 1));
        if (family.matches()) {
            parts.subList(0, parts.size() - 1).replaceAll(given -> given + " " + family.group(1));
        }
        return parts;
    }

    private static List<String> stripped(String[] parts) {
        return Stream.of(parts)
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
