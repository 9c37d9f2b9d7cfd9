package purser.web.pages.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import purser.core.Check;
import purser.core.Dates;
import purser.core.Days;
import purser.core.InvalidRequest;
import purser.core.PageRequest;
import purser.ledger.reports.Period;

/** The query of the page's address, which alone decides what the page shows. */
@Model
public class Address {

    private static final int ROWS = 50;

    /** Parameters by what a look-up calls them. */
    private static final Map<String, String> PARAMETERS =
            Map.of("limit", "rows", "cursor", Pager.AFTER, "metadata", "value", "A metadata key", "label");

    /** The labels that are more than their parameter's name. */
    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("since", "First day"),
            Map.entry("through", "Last day"),
            Map.entry("amount", "Exact amount"),
            Map.entry("min", "Least amount"),
            Map.entry("max", "Greatest amount"),
            Map.entry("depth", "Levels of the code"),
            Map.entry("limit", "Rows"),
            Map.entry("yearStart", "Year begins"),
            Map.entry("q", "Search"),
            Map.entry("cursor", "Place in the list"));

    private final Map<String, String> problems = new LinkedHashMap<>();
    private final Set<String> unused = new HashSet<>();

    @Inject
    private HttpServletRequest request;

    /** Null if the parameter is missing, blank, or set aside as wrong. */
    public @Nullable String text(String name) {
        String value = unused.contains(name) ? null : typed(name);
        return value == null ? null : Check.storable(name, value, Check.MEMO_LENGTH);
    }

    public String code() {
        return Check.code("code", text("code"));
    }

    public long id() {
        return Typed.whole("id", Check.present("id", text("id")));
    }

    public @Nullable Integer number(String name) {
        String text = text(name);
        return text == null ? null : Typed.small(name, text);
    }

    public <E extends Enum<E>> @Nullable E choice(String name, Class<E> type) {
        String text = text(name);
        return text == null ? null : Typed.choice(name, text, type);
    }

    public @Nullable BigDecimal amount(String name) {
        String text = text(name);
        return text == null ? null : Typed.money(name, text, null);
    }

    /** As typed. Older bookmarks call it from. */
    public @Nullable String getFirstDay() {
        return typed("since") == null ? typed("from") : typed("since");
    }

    /** As typed. Older bookmarks call it to. */
    public @Nullable String getLastDay() {
        return typed("through") == null ? typed("to") : typed("through");
    }

    public Dates dates() {
        LocalDate first = day("since", getFirstDay());
        LocalDate last = day("through", getLastDay());
        if (first != null && last != null && last.isBefore(first)) {
            throw new InvalidRequest("through", "must not be before the first day");
        }
        return new Dates(first, last);
    }

    /** The same days as whole days in UTC, for what has a time and no date. */
    public Period period() {
        Dates dates = dates();
        LocalDate last = dates.through();
        return new Period(start(dates.since()), start(last == null ? null : last.plusDays(1)));
    }

    /** Says what is wrong with a parameter: above the page, and at its filter if it has one. */
    public void reject(String name, String sentence) {
        problems.put(name, sentence);
    }

    /** The same for an InvalidRequest or a FieldError. From now on its parameter counts as missing, unless it did already. */
    public boolean setAside(RuntimeException wrong, String consequence) {
        String field =
                wrong instanceof InvalidRequest invalid ? Sentences.fieldOf(invalid) : ((FieldError) wrong).field();
        String name = PARAMETERS.getOrDefault(field, field);
        problems.putIfAbsent(name, sentence(wrong) + " " + consequence);
        return unused.add(name);
    }

    public @Nullable String problem(String name) {
        return problems.get(name);
    }

    Collection<String> problems() {
        return problems.values();
    }

    static String sentence(RuntimeException wrong) {
        return wrong instanceof InvalidRequest invalid
                ? Sentences.of(invalid, name -> Optional.ofNullable(LABELS.get(name)))
                : String.valueOf(wrong.getMessage());
    }

    public PageRequest page() {
        return page(ROWS);
    }

    public PageRequest page(int rows) {
        return new PageRequest(rows, text(Pager.AFTER));
    }

    public String getHere() {
        return request.getRequestURI() + (request.getQueryString() == null ? "" : "?" + request.getQueryString());
    }

    /** This address with one parameter changed, or left out if the value is empty. */
    public String with(String name, @Nullable String value) {
        return withAll(Map.of(name, Objects.toString(value, "")));
    }

    /** The first page of this address for other days. */
    public String during(Dates dates) {
        return withAll(Map.of(
                "since",
                Objects.toString(dates.since(), ""),
                "through",
                Objects.toString(dates.through(), ""),
                "from",
                "",
                "to",
                "",
                Pager.AFTER,
                "",
                Pager.TRAIL,
                ""));
    }

    public String withAll(Map<String, String> changes) {
        Stream<String> others = Arrays.stream(
                        Objects.toString(request.getQueryString(), "").split("&"))
                .filter(pair -> !pair.isEmpty() && !changes.containsKey(pair.split("=", 2)[0]));
        Stream<String> changed = changes.entrySet().stream()
                .filter(change -> !change.getValue().isEmpty())
                .map(change -> change.getKey() + "=" + URLEncoder.encode(change.getValue(), UTF_8))
                .sorted();
        String query = Stream.concat(others, changed).collect(Collectors.joining("&"));
        return request.getRequestURI() + (query.isEmpty() ? "" : "?" + query);
    }

    @Nullable
    String typed(String name) {
        String value = request.getParameter(name);
        return value == null || value.isBlank() ? null : value.strip();
    }

    private @Nullable LocalDate day(String name, @Nullable String text) {
        return text == null || unused.contains(name) ? null : Days.parse(name, text);
    }

    private static @Nullable Instant start(@Nullable LocalDate day) {
        return day == null ? null : day.atStartOfDay(ZoneOffset.UTC).toInstant();
    }
}
