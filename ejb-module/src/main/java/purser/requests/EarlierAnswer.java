package purser.requests;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import purser.core.Json;
import purser.core.Reason;
import purser.core.Refusal;

public record EarlierAnswer(
        String fingerprint,
        @Nullable String refusal,
        @Nullable Integer refusedIndex,
        String body) {

    /** No JSON starts with this. */
    private static final String TRANSFERS = "#";

    static String bodyOf(Object view) {
        return view instanceof InJournal posted
                ? posted.transferIds().stream().map(String::valueOf).collect(Collectors.joining(",", TRANSFERS, ""))
                : Json.write(view);
    }

    boolean answers(RequestKey key) {
        return fingerprint.equals(key.fingerprint());
    }

    /** Why a request with this key is refused, or empty if it gets a view. */
    Optional<Reason> reasonFor(RequestKey key) {
        return answers(key)
                ? Optional.ofNullable(refusal).map(Reason::ofCode)
                : Optional.of(Reason.IDEMPOTENCY_KEY_REUSED);
    }

    <T> T replay(Class<T> view, PostedAnswers journal) throws Refusal {
        if (refusal != null) {
            throw Refusal.earlierAnswer(Reason.ofCode(refusal), body, refusedIndex);
        }
        if (!body.startsWith(TRANSFERS)) {
            return Json.read(body, view);
        }
        return journal.rebuild(
                Stream.of(body.substring(TRANSFERS.length()).split(","))
                        .map(Long::valueOf)
                        .toList(),
                view);
    }
}
