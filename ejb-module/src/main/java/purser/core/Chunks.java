package purser.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Splits long lists, because a statement takes only so many parameters. */
public final class Chunks {

    private Chunks() {}

    public static <T> List<List<T>> of(Collection<T> items, int size) {
        List<T> all = List.copyOf(items);
        List<List<T>> chunks = new ArrayList<>();
        for (int from = 0; from < all.size(); from += size) {
            chunks.add(all.subList(from, Math.min(all.size(), from + size)));
        }
        return chunks;
    }
}
