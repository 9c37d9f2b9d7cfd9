package purser.web.pages.imports;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import purser.web.pages.support.Sentences;

/** Turns what a message says of the API's options into the names of the form's fields. */
public final class Wording {
    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("dates", "Order in dates"),
            Map.entry("decimal", "Decimal mark"),
            Map.entry("encoding", "Encoding"),
            Map.entry("ignore", "Columns to ignore"),
            Map.entry("source", "Source"),
            Map.entry("openAccounts", "Open missing accounts in"),
            Map.entry("dmy", "Day first"),
            Map.entry("mdy", "Month first"),
            Map.entry("ymd", "Year first"),
            Map.entry("point", "Point"),
            Map.entry("comma", "Comma"));

    private static final String FIELD = "(dates|decimal|encoding|ignore|source|openAccounts)";

    /** What stands in quotes is the user's own text, and is passed over. */
    private record Rule(Pattern pattern, Function<MatchResult, String> wording) {
        Rule(String pattern, Function<MatchResult, String> wording) {
            this(Pattern.compile("\"[^\"]*+\"|" + pattern), wording);
        }

        String apply(String message) {
            return pattern.matcher(message)
                    .replaceAll(found -> Matcher.quoteReplacement(
                            found.group().startsWith("\"") ? found.group() : wording.apply(found)));
        }
    }

    private static final List<Rule> RULES = List.of(
            new Rule(", with options such as column\\..*(?=\\. The columns are)", found -> " under “Columns” below"),
            new Rule("the option column\\.(\\w+)=", found -> found.group(1) + " under “Columns” to "),
            new Rule("as the option " + FIELD + "=\\w+ says", found -> "as " + label(found.group(1)) + " says"),
            new Rule(
                    "(?:the option )?(dates|decimal)=(dmy|mdy|ymd|point|comma)",
                    found -> label(found.group(1)) + " to " + label(found.group(2))),
            new Rule("(?:the option )?ignore=", found -> label("ignore") + " to "),
            new Rule("(?:the option |^(?=ignore cannot))" + FIELD, found -> label(found.group(1))),
            new Rule("say so with the option bankAccountChanged=true", found -> "set “Its number is” to “Changed”"),
            new Rule("with the option bankAccount", found -> "under “Bank account”"),
            new Rule("encoding=|, or with PATCH", found -> ""));

    private Wording() {}

    public static String forTheForm(String message) {
        String worded = message;
        for (Rule rule : RULES) {
            worded = rule.apply(worded);
        }
        return Sentences.aboutARow(worded);
    }

    private static String label(String name) {
        return "“" + LABELS.get(name) + "”";
    }
}
