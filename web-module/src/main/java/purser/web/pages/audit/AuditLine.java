package purser.web.pages.audit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import purser.audit.AuditView;
import purser.core.Money;
import purser.web.pages.support.Format;
import purser.web.pages.support.Link;
import purser.web.pages.support.Sentences;

/** An audit record for people: its reason apart from its sentence, and links to what it is about. */
public record AuditLine(AuditView entry, String sentence, List<Link> links) {

    private static final int MOST_ACCOUNTS = 4;

    /** A record keeps its subject only in its order's summary, which ends the detail. */
    private static final Map<String, Pattern> SUBJECTS = Map.ofEntries(
            pattern("reversal", "Reverse (transfer) (\\d+)(, dated \\S+)?\\)?$"),
            pattern("capture", "of (hold) (\\d+)(, keeping the rest)?\\)?$"),
            pattern("release", "Release (hold) (\\d+)\\)?$"),
            pattern("adjust-hold", "Adjust (hold) (\\d+)"),
            pattern("approval", "Approve (proposal) (\\d+)\\)?$"),
            pattern("rejection", "Reject (proposal) (\\d+)"),
            pattern("cancellation", "Cancel (booking) (\\d+)\\)?$"),
            pattern("add-ship", "Add (ship) (\\S+) with"),
            pattern("change-ship", "Change (ship) (\\S+): "),
            pattern("change-cruise", "Change (cruise) ([^\\s,)]+)"),
            pattern("change-booking", "Change (booking) (\\d+)"),
            pattern("add-cruise", "Add (cruise) (\\S+) of"),
            pattern("booking", "Book cabin \\S+ (on) (\\S+) for"));

    private static final String NUMBER = "[0-9]++(?:\\.[0-9]+)?+(?![\\w-])";
    private static final Pattern TERM = Pattern.compile("(?<=, (?:overdraft limit|approval above): )" + NUMBER);

    /** An amount in a summary, which names no currency. A leg has that of the account in the group. */
    private static final Pattern AMOUNT = Pattern.compile("(?:(?<=Transfer |, )(?=\\S+ from (\\S+) to )"
            + "|(?<=Hold )(?=\\S+ of \\S+ for )"
            + "|(?<=Capture |Adjust hold [0-9]{1,19} to |overdraft up to |approval above |of ship \\S{1,64} at ))"
            + NUMBER + "|" + TERM);

    private static final Pattern HOLD = Pattern.compile("(?:Capture [0-9.]+ of|Adjust) hold ([0-9]{1,18})");

    /** The currencies are those of the record's accounts, by code. */
    static AuditLine of(AuditView entry, List<String> accounts, Map<String, String> currencies, @Nullable Link trace) {
        String reason = Objects.toString(entry.reason(), "");
        String detail =
                reason.isEmpty() ? entry.detail() : entry.detail().replaceFirst(Pattern.quote(reason + ": "), "");
        // These quote the user's own name, metadata or reason, which must stay as they were written.
        String sentence = switch (reason.isEmpty() ? entry.action() : "") {
            case "rejection", "change-booking" -> detail;
            case "change-account" -> withAmounts(TERM, detail, currencies);
            default -> Sentences.printed(withAmounts(AMOUNT, detail, currencies));
        };
        boolean missing = reason.equals("not-found") || reason.startsWith("unknown-");
        Stream<Link> accountLinks =
                accounts.stream().limit(MOST_ACCOUNTS).map(code -> Link.to(code, "account.xhtml", "code", code));
        Stream<Link> about = missing ? Stream.empty() : Stream.concat(subject(entry).stream(), accountLinks);
        return new AuditLine(
                entry, sentence, Stream.concat(about, Stream.ofNullable(trace)).toList());
    }

    /** The hold whose amount a record names. Such a record may be filed under no account. */
    static Optional<Long> holdOf(AuditView entry) {
        return HOLD.matcher(entry.detail()).results().findFirst().map(hold -> Long.valueOf(hold.group(1)));
    }

    /** An order drops trailing zeros, and the pages print 1,200.50. */
    private static String withAmounts(Pattern amounts, String detail, Map<String, String> currencies) {
        Set<String> all = Set.copyOf(currencies.values());
        return amounts.matcher(detail).replaceAll(found -> {
            String payer = found.groupCount() == 0 ? "" : Objects.toString(found.group(1), "");
            String currency = all.size() == 1 ? all.iterator().next() : currencies.get(payer);
            BigDecimal amount = new BigDecimal(found.group());
            return new Format().number(currency == null ? amount : Money.scaled(amount, currency));
        });
    }

    private static Map.Entry<String, Pattern> pattern(String action, String subject) {
        return Map.entry(action, Pattern.compile(subject));
    }

    private static Optional<Link> subject(AuditView entry) {
        if (entry.action().endsWith("-books")) {
            return Optional.of(Link.to("closings", "closings.xhtml"));
        }
        return Optional.ofNullable(SUBJECTS.get(entry.action()))
                .flatMap(subject -> subject.matcher(entry.detail()).results().findFirst())
                .map(found -> switch (found.group(1)) {
                    case "ship" -> Link.to("ship " + found.group(2), "ship.xhtml", "code", found.group(2));
                    case "cruise", "on" -> Link.to("cruise " + found.group(2), "cruise.xhtml", "code", found.group(2));
                    default -> Link.record(found.group(1), found.group(2));
                });
    }
}
