package purser.tests.faults;

import java.math.BigDecimal;
import java.util.Map;
import purser.tests.support.Api;
import purser.tests.support.Reply;

/** A transfer request whose memo is its key, so that the journal shows how often it was posted. */
record Payment(String key, String from, String to, BigDecimal amount) {
    Reply send(Api api) {
        return api.key(key)
                .post("/transfers", Map.of("from", from, "to", to, "amount", amount.toPlainString(), "memo", key));
    }
}
