package purser.ledger.journal;

import jakarta.persistence.EntityManager;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import purser.storage.Select;

/** A thousand transfers of a thousand legs would fill the heap, so a page of large transfers ends early. */
public final class ShortPages {

    private static final int MOST_LEGS = 5000;

    private record Size(long transferId, @Nullable Integer lastLine) {}

    private ShortPages() {}

    /** The first of these rows whose transfers fit one page together, and at least one. */
    public static <T> List<T> of(EntityManager entities, List<T> rows, Function<T, Long> transferId) {
        if (rows.size() < 2) {
            return rows;
        }
        Map<Long, Integer> legs = new HashMap<>();
        new Select<>(entities, Size.class, """
                select t.id, (select max(e.id.line) from Entry e where e.id.transferId = t.id) from Transfer t""")
                .whereIn("t.id", rows.stream().map(transferId).toList())
                .list()
                .forEach(size -> legs.put(size.transferId(), (Objects.requireNonNullElse(size.lastLine(), 0) + 1) / 2));
        return of(rows, row -> legs.getOrDefault(transferId.apply(row), 0));
    }

    /** The same for rows that know their number of legs. */
    public static <T> List<T> of(List<T> rows, ToIntFunction<T> legs) {
        int total = 0;
        for (int i = 0; i < rows.size(); i++) {
            total += legs.applyAsInt(rows.get(i));
            if (total > MOST_LEGS && i > 0) {
                return rows.subList(0, i);
            }
        }
        return rows;
    }
}
