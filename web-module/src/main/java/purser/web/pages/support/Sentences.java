package purser.web.pages.support;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import purser.core.InvalidRequest;

/** The ledger words its messages for programs. This words them as the pages print things. */
public final class Sentences {

    private static final String LARGE = "[1-9][0-9]{3,}";

    /** An amount or a count, told from an id, a code or a year by the words around it. */
    private static final Pattern FIGURE = Pattern.compile(String.join(
            "|",
            "(?<=(?:^|[ (])-?)(?<!reference )" + LARGE
                    + "(?=(?:\\.[0-9]+)? (?:[A-Z]{3}\\b|from |of hold |of \\S+ for |(?:characters|bytes|passengers"
                    + "|cabins|legs|ids|rows|entries|months|more|bank lines|transfers reversed)\\b))",
            "(?<=\\b(?:Buy|Sell|would sell|at most|from [01] to|passengers and has) )" + LARGE + "(?![\\w-])",
            "(?<= holds )" + LARGE + "(?= \\S+ but would sell)",
            "(?<=[0-9] \\S{1,64} at )" + LARGE + "(?=(?:\\.[0-9]+)? for )"));

    private static final Pattern INSTANT = Pattern.compile(
            "(?<=[ (])(?<!reference |account )([0-9]{4}-[0-9]{2}-[0-9]{2})T([0-9]{2}:[0-9]{2}:[0-9]{2})(?:\\.[0-9]+)?Z");

    /** A field of the API, perhaps with the place or the key of one of its parts: passengers[0], metadata.site. */
    private static final Pattern FIELD = Pattern.compile("([a-z]\\w*)(?:\\[([0-9]+)]|\\.(.*))?", Pattern.DOTALL);

    private static final Pattern OTHER_FIELD = Pattern.compile("(?<=\\b(?:than|below|before|or|times) )\\w+");

    private static final Pattern COLUMN_FIRST = Pattern.compile("([a-z]\\w*) (.*)\\.", Pattern.DOTALL);

    private Sentences() {}

    /** 1200000.00 EUR becomes 1,200,000.00 EUR, and 2026-12-24T10:00:00Z becomes 2026-12-24 10:00:00 UTC. */
    public static String printed(String sentence) {
        String grouped = FIGURE.matcher(sentence)
                .replaceAll(whole -> String.format(Locale.ROOT, "%,d", new BigInteger(whole.group())));
        return INSTANT.matcher(grouped)
                .replaceAll("$1 $2 UTC")
                .replaceAll("\\b(lines|transfers) \\[([0-9, ]+)]", "$1 $2")
                .replace("its normalBalance", "its side")
                .replace("a DEBIT account", "a debit account")
                .replace("a CREDIT account", "a credit account");
    }

    /** A message about a file's row, which may begin with the name of a column, as in "amount must be above zero". */
    public static String aboutARow(String message) {
        Matcher parts = COLUMN_FIRST.matcher(message);
        return parts.matches()
                ? of(
                        new InvalidRequest(parts.group(1), parts.group(2)),
                        name -> Optional.of(name).filter(word -> word.equals(parts.group(1)) || word.equals("from")))
                : printed(message);
    }

    /** The field that holds what is at fault: passengers, for passengers[0]. */
    static String fieldOf(InvalidRequest invalid) {
        Matcher field = FIELD.matcher(invalid.field());
        return field.matches() ? field.group(1) : invalid.field();
    }

    /** Calls each field by its label, where it has one. */
    static String of(InvalidRequest invalid, Function<String, Optional<String>> labels) {
        String problem = OTHER_FIELD
                .matcher(printed(invalid.detail().substring(invalid.field().length())))
                .replaceAll(word -> Matcher.quoteReplacement(
                        labels.apply(word.group()).map(Sentences::quoted).orElse(word.group())))
                .replaceAll("\\bcolumn\\.(?=\\w)", "the column ");
        Matcher field = FIELD.matcher(invalid.field());
        if (!field.matches()) {
            return invalid.field() + problem;
        }
        String label = quoted(labels.apply(field.group(1)).orElseGet(() -> spelledOut(field.group(1))));
        boolean beginsWithAVerb = problem.matches("(?s) [a-z]+ .*");
        return (beginsWithAVerb ? subject(field, label) : "In " + label + ",") + problem;
    }

    private static String subject(MatchResult field, String label) {
        if (field.group(2) != null) {
            return "Entry " + (Integer.parseInt(field.group(2)) + 1) + " of " + label;
        }
        if (field.group(3) == null) {
            return label;
        }
        return (field.group(1).equals("column") ? "The column " : "The value of ") + field.group(3);
    }

    /** salesClose as "Sales close". */
    private static String spelledOut(String name) {
        String words = name.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    private static String quoted(String label) {
        return "“" + label + "”";
    }
}
