package purser.storage;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.lang.reflect.Array;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hibernate.jpa.HibernateHints;
import org.jspecify.annotations.Nullable;
import purser.core.Caller;
import purser.core.Check;
import purser.core.Dates;
import purser.core.Instants;
import purser.core.Metadata;
import purser.core.Page;
import purser.core.PageRequest;

/** A JPQL query with optional conditions. Values are only ever bound, never joined into the text. */
public final class Select<T> {

    private static final int FETCH_SIZE = 2000;
    private static final Pattern ACCOUNT_PATH = Pattern.compile("\\{(.+?)}");

    private final EntityManager entities;
    private final Class<T> type;
    private final StringBuilder jpql = new StringBuilder();
    private final List<Object> values = new ArrayList<>();
    private String joiner = " where ";

    /** Each ? in a clause takes the next value. */
    public Select(EntityManager entities, Class<T> type, String select, Object... selectValues) {
        this.entities = entities;
        this.type = type;
        append(select, Arrays.asList(selectValues));
    }

    /** A null value is a mistake: dropping its condition would answer with somebody else's row. */
    public Select<T> where(String condition, Object... conditionValues) {
        if (Arrays.stream(conditionValues).anyMatch(Objects::isNull)) {
            throw new IllegalArgumentException("A value is missing for " + condition);
        }
        append(joiner + "(" + condition + ")", Arrays.asList(conditionValues));
        joiner = " and ";
        return this;
    }

    /** Left out when all its values are null: a filter that was not given, or the first page's position. */
    public Select<T> whereGiven(String condition, @Nullable Object... conditionValues) {
        Object[] given = Arrays.stream(conditionValues).filter(Objects::nonNull).toArray();
        if (given.length > 0 && given.length < conditionValues.length) {
            throw new IllegalArgumentException("A value is missing for " + condition);
        }
        return given.length == 0 ? this : where(condition, given);
    }

    /** The keys travel as one array. Hibernate would translate a query with a list anew each time, and slowly. */
    public Select<T> whereIn(String path, Collection<?> keys) {
        if (keys.isEmpty()) {
            return where("1 = 0");
        }
        Plans.renewFor(entities, keys);
        Object[] array = (Object[]) Array.newInstance(keys.iterator().next().getClass(), keys.size());
        values.add(keys.toArray(array));
        return where(path + " = function('sql', 'any(?)', ?" + values.size() + ")");
    }

    public Select<T> within(String datePath, Dates dates) {
        return whereGiven(datePath + " >= ?", dates.since()).whereGiven(datePath + " <= ?", dates.through());
    }

    /** Keeps the rows whose paths hold each word of the text, in any order and case. */
    public Select<T> containing(@Nullable String text, String... paths) {
        if (text != null) {
            TextMatch.of(Check.storable("The query", text, Check.MEMO_LENGTH), paths)
                    .forEach(word -> where(word.condition(), word.values().toArray()));
        }
        return this;
    }

    /** Keeps the rows whose metadata has each of these pairs. */
    public Select<T> labelled(String metadataPath, Map<String, String> pairs) {
        pairs.forEach((key, value) ->
                where("locate(?, cast(" + metadataPath + " as String)) > 0", Metadata.storedPair(key, value)));
        return this;
    }

    /**
     * Keeps the rows that a caller may read: the one place that decides it. In the condition, an account's path in braces
     * stands for "the caller's rights cover that account". Codes sort bytewise, and a semicolon follows the colon.
     */
    public Select<T> visibleTo(Caller caller, String condition) {
        List<String> tops = caller.reach().accounts();
        if (tops == null) {
            return this;
        }
        List<Object> bounds = new ArrayList<>();
        String covered = ACCOUNT_PATH.matcher(condition).replaceAll(path -> {
            tops.forEach(top -> bounds.addAll(List.of(top, top + ":", top + ";")));
            return "(1 = 0" + " or $1 = ? or ($1 >= ? and $1 < ?)".repeat(tops.size()) + ")";
        });
        return where(covered, bounds.toArray());
    }

    public Select<T> groupBy(String paths) {
        jpql.append(" group by ").append(paths);
        return this;
    }

    public Select<T> orderBy(String order) {
        jpql.append(" order by ").append(order);
        return this;
    }

    public Optional<T> first() {
        return list(1).stream().findFirst();
    }

    public boolean exists() {
        return first().isPresent();
    }

    public List<T> list() {
        return query().getResultList().stream().map(this::read).toList();
    }

    /** Sorted in Java. The database sorts a column that is not a code by its locale, where CH may follow H. */
    public List<T> listBy(Function<T, String> text) {
        return list().stream().sorted(Comparator.comparing(text)).toList();
    }

    public List<T> list(int limit) {
        return query().setMaxResults(limit).getResultList().stream()
                .map(this::read)
                .toList();
    }

    public Page<T> page(PageRequest request, Function<T, Object> key) {
        return new Page<>(list(request.limit() + 1), null).endingAfter(request.limit(), key);
    }

    /** Streams the rows, so it needs a transaction and little memory. */
    public void forEach(Consumer<T> reader) {
        try (Stream<Object[]> rows =
                query().setHint(HibernateHints.HINT_FETCH_SIZE, FETCH_SIZE).getResultStream()) {
            rows.map(this::read).forEach(reader);
        }
    }

    private T read(Object[] row) {
        return Projection.of(type, row);
    }

    private void append(String clause, List<Object> clauseValues) {
        int from = 0;
        for (Object value : clauseValues) {
            int end = clause.indexOf('?', from) + 1;
            values.add(bindable(value));
            jpql.append(clause, from, end).append(values.size());
            from = end;
        }
        jpql.append(clause, from, clause.length());
    }

    private static Object bindable(Object value) {
        if (value instanceof String text) {
            return Check.storable("The query", text, Metadata.TOTAL_LENGTH);
        }
        return value instanceof Instant instant ? Instants.storable(instant) : value;
    }

    private TypedQuery<Object[]> query() {
        TypedQuery<Object[]> query = entities.createQuery(jpql.toString(), Object[].class);
        for (int i = 0; i < values.size(); i++) {
            query.setParameter(i + 1, values.get(i));
        }
        return query;
    }
}
