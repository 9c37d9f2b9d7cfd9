package purser.core;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Part of a list. Pass next to {@link PageRequest} for the rest; it is null on the last page. */
public record Page<T>(List<T> items, @Nullable String next) {

    /** The same page, ending after this many items. The cursor gives the position of an item. */
    public Page<T> endingAfter(int count, Function<T, Object> cursor) {
        return count >= items.size()
                ? this
                : new Page<>(
                        List.copyOf(items.subList(0, count)),
                        cursor.apply(items.get(count - 1)).toString());
    }

    public <R> Page<R> map(Function<T, R> mapping) {
        return new Page<>(items.stream().map(mapping).toList(), next);
    }
}
