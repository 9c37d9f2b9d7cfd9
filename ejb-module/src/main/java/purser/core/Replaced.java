package purser.core;

import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The values that a correction replaced, as the end of its audit record. */
public final class Replaced {

    private final StringJoiner values = new StringJoiner(", ", " (before, ", ")").setEmptyValue("");

    public Replaced field(String name, @Nullable Object before, @Nullable Object after) {
        if (!Objects.equals(before, after)) {
            values.add(name + ": " + Objects.toString(before, "none"));
        }
        return this;
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
