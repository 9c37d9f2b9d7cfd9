package purser.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.Reply;

/** Eight accounts without overdraft, whose money only moves among themselves. */
record Bank(List<String> codes) {
    private static final int SIZE = 8;
    private static final BigDecimal OPENING = new BigDecimal("1000.00");

    static Bank open(Api api) {
        Accounts accounts = new Accounts(api);
        return new Bank(Stream.generate(() -> accounts.funded("EUR", OPENING.toPlainString()))
                .limit(SIZE)
                .toList());
    }

    /** Up to 400.00, so that accounts run dry now and then. */
    Payment randomPayment(Random random) {
        int from = random.nextInt(SIZE);
        int to = (from + random.nextInt(1, SIZE)) % SIZE;
        return new Payment(
                Accounts.unique("pay"),
                codes.get(from),
                codes.get(to),
                BigDecimal.valueOf(random.nextInt(1, 40_001), 2));
    }

    /** The export must show all of the bank's money and no negative balance. */
    Map<String, BigDecimal> checkedBalances(Reply export) {
        Map<String, BigDecimal> balances = new HashMap<>();
        export.expect(200)
                .text()
                .lines()
                .map(line -> line.split(","))
                .filter(row -> codes.contains(row[0]))
                .forEach(row -> balances.put(row[0], new BigDecimal(row[2])));
        assertThat(balances)
                .hasSize(SIZE)
                .allSatisfy((code, balance) -> assertThat(balance).isNotNegative());
        assertThat(balances.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add))
                .as("the sum of %s", balances)
                .isEqualTo(OPENING.multiply(BigDecimal.valueOf(SIZE)));
        return balances;
    }

    /** The journal holds each of these payments once and no other, and the balances follow from them. */
    void assertHoldsExactly(Api api, Collection<Payment> payments) {
        assertThat(postedKeys(api).stream().sorted().toList())
                .isEqualTo(payments.stream().map(Payment::key).sorted().toList());
        Map<String, BigDecimal> expected = new HashMap<>();
        codes.forEach(code -> expected.put(code, OPENING));
        for (Payment payment : payments) {
            expected.merge(payment.from(), payment.amount().negate(), BigDecimal::add);
            expected.merge(payment.to(), payment.amount(), BigDecimal::add);
        }
        assertThat(checkedBalances(api.get("/exports/balances.csv"))).isEqualTo(expected);
        assertReconciles(api);
    }

    /** The memo of every debit on the bank's accounts. */
    List<String> postedKeys(Api api) {
        List<String> keys = new ArrayList<>();
        for (String code : codes) {
            String cursor = "";
            for (int page = 0; page < 1_000; page++) {
                Reply reply = api.get("/accounts/" + code + "/entries?limit=1000" + cursor);
                reply.items().stream()
                        .filter(entry -> entry.get("amount").asText().startsWith("-"))
                        .forEach(entry -> keys.add(entry.get("memo").asText()));
                JsonNode next = reply.json().get("next");
                if (next.isNull()) {
                    break;
                }
                cursor = "&cursor=" + URLEncoder.encode(next.asText(), StandardCharsets.UTF_8);
            }
        }
        return keys;
    }

    static void assertReconciles(Api api) {
        Reply reconciliation = api.get("/reconciliation").expect(200);
        assertThat(reconciliation.field("balanced")).as(reconciliation::text).isEqualTo("true");
    }
}
