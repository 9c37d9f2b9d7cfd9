package purser.requests;

import org.jspecify.annotations.Nullable;
import purser.core.Json;
import purser.core.Reason;
import purser.core.Refusal;

public record EarlierAnswer(String fingerprint, @Nullable String refusal, String body) {

    boolean answers(RequestKey key) {
        return fingerprint.equals(key.fingerprint());
    }

    <T> T replay(Class<T> view) throws Refusal {
        if (refusal != null) {
            throw new Refusal(Reason.ofCode(refusal), body);
        }
        return Json.read(body, view);
    }
}
