package purser.web.pages.booking;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import purser.booking.fleet.CabinPlan;
import purser.core.Check;
import purser.core.InvalidRequest;
import purser.web.pages.support.Format;

/**
 * A typed list of cabins, such as "101-120, 201 to 203, Owner Suite". A cabin's number is a code, so the words of a name
 * are joined by hyphens. What is in double quotes is one cabin.
 *
 * @param runs the cabins of each range or single number
 * @param worded whether the text has words, whose meaning is a guess
 */
public record CabinNumbers(List<List<String>> runs, boolean worded) {

    private static final String TO = "to";
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]+\"|[,;&]|[^\\s,;&]+");
    private static final Pattern SEPARATOR = Pattern.compile("[,;&]|and", Pattern.CASE_INSENSITIVE);
    private static final Pattern RANGE_WORD = Pattern.compile("to|through|thru", Pattern.CASE_INSENSITIVE);
    private static final Pattern FILLER = Pattern.compile("from|cabins?", Pattern.CASE_INSENSITIVE);
    private static final Pattern WORD = Pattern.compile("[^\"0-9,;&]+");
    private static final Pattern SPACED = Pattern.compile("\".*[ '’].*");

    /** The hyphen follows a number or joins two letters. Any other is part of a name, as in Suite-1. */
    private static final Pattern HYPHENATED =
            Pattern.compile("(.*?[0-9][A-Za-z]*|(?:.* )?[A-Za-z](?=-[A-Za-z]$))-(.*)");

    private static final int LONGEST_RANGE = 2 * Check.CODE_LENGTH + 1;
    private static final int LISTED_IN_FULL = 4;

    public static List<CabinPlan> plans(String text, int beds) {
        return read("cabins", text).withBeds(beds);
    }

    static CabinNumbers read(String field, String text) {
        List<String> tokens =
                TOKEN.matcher(plain(text)).results().map(MatchResult::group).toList();
        List<String> labels = labels(tokens);
        if (labels.stream().anyMatch(label -> label.length() > LONGEST_RANGE)) {
            throw new InvalidRequest(field, "holds a number of more than " + Check.CODE_LENGTH + " characters");
        }
        List<List<String>> runs = new ArrayList<>();
        int count = 0;
        for (int at = 0; at < labels.size(); at++) {
            String label = labels.get(at);
            List<String> run;
            if (label.isEmpty()) {
                continue;
            } else if (at + 2 < labels.size()
                    && labels.get(at + 1).equals(TO)
                    && !labels.get(at + 2).isEmpty()) {
                at += 2;
                run = CabinRange.expand(field, unquoted(label), unquoted(labels.get(at)), " to ");
            } else if (label.equals(TO)) {
                throw new InvalidRequest(field, "holds a range without its first or last cabin");
            } else {
                run = expand(field, label);
            }
            count += run.size();
            if (count > CabinPlan.MOST_PER_SHIP) {
                throw new InvalidRequest(
                        field, String.format(Locale.ROOT, "names more than %,d cabins", CabinPlan.MOST_PER_SHIP));
            }
            runs.add(run.stream().map(name -> code(field, name)).toList());
        }
        if (runs.isEmpty() && !text.isBlank()) {
            throw new InvalidRequest(field, "names no cabin");
        }
        return new CabinNumbers(
                runs, tokens.stream().anyMatch(WORD.asMatchPredicate().or(SPACED.asMatchPredicate())));
    }

    List<String> numbers() {
        return runs.stream().flatMap(List::stream).toList();
    }

    List<CabinPlan> withBeds(int beds) {
        return numbers().stream().map(number -> new CabinPlan(number, beds)).toList();
    }

    /** How the text was understood, if that is not plain from the text. */
    Optional<String> reading() {
        if (!worded) {
            return Optional.empty();
        }
        String listed = runs.stream()
                .map(run -> run.size() <= LISTED_IN_FULL
                        ? String.join(", ", run)
                        : run.get(0) + " to " + run.get(run.size() - 1))
                .collect(Collectors.joining(", "));
        return Optional.of("This is read as " + new Format().count(numbers().size(), "cabin") + ": " + listed + ".");
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("[“”„]", "\"")
                .replaceAll("\\.{2,}", " to ")
                .replaceAll("\\s+", " ")
                .replaceAll(" ?\\p{Pd} ?", "-");
    }

    /** Words gather until a number or a separator ends their label. A separator leaves an empty label. */
    private static List<String> labels(List<String> tokens) {
        List<String> labels = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (String token : tokens) {
            boolean range = RANGE_WORD.matcher(token).matches();
            if (range || SEPARATOR.matcher(token).matches()) {
                close(words, labels);
                labels.add(range ? TO : "");
            } else if (token.startsWith("\"")) {
                close(words, labels);
                labels.add(token);
            } else if (!(words.isEmpty() && FILLER.matcher(token).matches())) {
                words.add(token);
                if (!WORD.matcher(token).matches() || (words.size() == 1 && token.length() == 1)) {
                    close(words, labels);
                }
            }
        }
        close(words, labels);
        return labels;
    }

    private static void close(List<String> words, List<String> labels) {
        if (!words.isEmpty()) {
            labels.add(String.join(" ", words));
            words.clear();
        }
    }

    private static List<String> expand(String field, String label) {
        Matcher ends = HYPHENATED.matcher(label);
        return !label.startsWith("\"") && ends.matches()
                ? CabinRange.expand(field, ends.group(1), ends.group(2), "-")
                : List.of(unquoted(label));
    }

    private static String unquoted(String label) {
        return label.replace("\"", "").strip();
    }

    private static String code(String field, String name) {
        String code = name.replaceAll("['’]", "").replace(' ', '-');
        if (!Check.isPlainCode(code) || code.length() > Check.CODE_LENGTH) {
            throw new InvalidRequest(
                    field,
                    "holds " + name + ", but a cabin's number starts with a letter or digit, and has at most "
                            + Check.CODE_LENGTH + " of A-Z, a-z, 0-9 and . _ : -");
        }
        return code;
    }
}
