package purser.web.pages.support;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The ways out of one page of a list. A look-up only continues forwards, so the address also carries where the pages
 * before this one began.
 */
@Model
public class Pager {

    static final String AFTER = "after";
    static final String TRAIL = "trail";

    /** Keeps an address well within what proxies accept. */
    private static final int MOST_STEPS_BACK = 30;

    private static final String START = "-";

    @Inject
    private Address address;

    public @Nullable String getFirst() {
        return address.text(AFTER) == null ? null : at(START, List.of());
    }

    public @Nullable String getPrevious() {
        List<String> trail = trail();
        return trail.isEmpty() ? null : at(trail.get(trail.size() - 1), trail.subList(0, trail.size() - 1));
    }

    public String next(String position) {
        List<String> trail = new ArrayList<>(trail());
        trail.add(Objects.requireNonNullElse(address.text(AFTER), START));
        return at(position, trail.subList(Math.max(0, trail.size() - MOST_STEPS_BACK), trail.size()));
    }

    private List<String> trail() {
        String trail = address.typed(TRAIL);
        return trail == null ? List.of() : List.of(trail.split(","));
    }

    private String at(String position, List<String> trail) {
        return address.withAll(Map.of(AFTER, position.equals(START) ? "" : position, TRAIL, String.join(",", trail)));
    }
}
