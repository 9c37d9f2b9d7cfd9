package purser.tests.support;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Opens accounts that belong to one test, and moves money between them, through the API. */
public record Accounts(Api api) {
    private static final AtomicInteger SERIAL = new AtomicInteger(10_000);

    public Accounts() {
        this(Api.as("operator"));
    }

    /** A code that no other test of this run has. */
    public static String unique(String prefix) {
        return prefix + "-" + SERIAL.incrementAndGet();
    }

    public String open(String currency) {
        return open(currency, false);
    }

    public String withOverdraft(String currency) {
        return open(currency, true);
    }

    /** An account without overdraft that holds this amount. */
    public String funded(String currency, String amount) {
        String code = open(currency);
        transfer(withOverdraft(currency), code, amount).expect(201);
        return code;
    }

    public Reply transfer(String from, String to, String amount) {
        return api.keyed().post("/transfers", Map.of("from", from, "to", to, "amount", amount));
    }

    public String balance(String code) {
        return api.get("/accounts/" + code).expect(200).field("balance");
    }

    private String open(String currency, boolean allowNegative) {
        String code = unique("ACC");
        api.post("/accounts", Map.of("code", code, "name", code, "currency", currency, "allowNegative", allowNegative))
                .expect(201);
        return code;
    }
}
