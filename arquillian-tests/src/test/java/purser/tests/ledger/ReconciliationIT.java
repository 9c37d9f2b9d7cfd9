package purser.tests.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import purser.tests.booking.Voyage;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.Database;
import purser.tests.support.Engine;
import purser.tests.support.Race;
import purser.tests.support.Reply;
import purser.tests.trading.Trader;

/** Each test damages a row behind Purser's back, and repairs it. */
@ArquillianTest
@Tag("database")
class ReconciliationIT {
    private final Api api = Api.as("operator").keyed();
    private final Accounts accounts = new Accounts();

    @Test
    void aSoundLedgerIsBalancedAndCounted() {
        accounts.funded("EUR", "1");

        Reply report = api.get("/reconciliation").expect(200);

        assertThat(report.field("balanced")).as(report::text).isEqualTo("true");
        assertThat(report.json().get("mismatches")).isEmpty();
        assertThat(report.json().get("accounts").asLong())
                .isEqualTo(Database.ledger().number("select count(*) from account"));
        assertThat(report.json().get("transfers").asLong())
                .isEqualTo(Database.ledger().number("select count(*) from transfer"));
    }

    @Test
    void aChangedBalanceIsReportedWithBothValues() throws SQLException {
        String account = accounts.funded("EUR", "10");

        List<JsonNode> found = mismatchesAfter("account", "balance", "10.01", "10", "code = '" + account + "'");

        assertThat(found)
                .singleElement()
                .hasToString("{\"rule\":\"balance-is-sum-of-entries\",\"subject\":\"" + account
                        + "\",\"expected\":\"10\",\"actual\":\"10.01\"}");
    }

    @Test
    void aChangedEntryIsFound() throws SQLException {
        String row = "account = '" + accounts.funded("EUR", "10") + "'";

        assertThat(rulesBrokenBy("entry", "amount", "11", "10", row))
                .containsExactlyInAnyOrder(
                        "balance-is-sum-of-entries", "transfer-sums-to-zero", "running-balance-follows-entries");
        assertThat(rulesBrokenBy("entry", "balance_after", "11", "10", row))
                .containsExactly("running-balance-follows-entries");
        for (String day : List.of("book_date - 1", "book_date + 1")) {
            assertThat(rulesBrokenBy(
                            "entry", "book_date", day, "(select book_date from transfer where id = transfer_id)", row))
                    .containsExactly("entry-has-its-transfers-date");
        }
    }

    @Test
    void aTransferThatNothingAccountsForIsFound() throws SQLException {
        change("insert into transfer (id, kind, book_date, posted_at, posted_by)"
                + " values (-1, 'TRANSFER', current_date, current_timestamp, 'x')");
        try {
            assertThat(rulesBrokenBy("transfer", "kind", "'TRADE'", "kind", "id = -1"))
                    .containsExactlyInAnyOrder("transfer-has-entries", "trade-transfer-has-its-trade");
            assertThat(rulesBrokenBy("transfer", "kind", "'BOOKING'", "kind", "id = -1"))
                    .contains("booking-transfer-has-its-booking");
            assertThat(rulesBrokenBy("transfer", "kind", "'REFUND'", "kind", "id = -1"))
                    .contains("booking-transfer-has-its-booking");
            assertThat(rulesBrokenBy("transfer", "kind", "'CAPTURE'", "kind", "id = -1"))
                    .contains("capture-transfer-has-its-hold");
        } finally {
            change("delete from transfer where id = -1");
        }
    }

    @Test
    void aChangedHoldIsFound() throws SQLException {
        Map<String, String> order =
                Map.of("from", accounts.funded("EUR", "10"), "to", accounts.open("EUR"), "amount", "4");
        String open = api.post("/holds", order).field("id");
        String captured = api.post("/holds", order).field("id");
        api.post("/holds/" + captured + "/capture").expect(200);

        assertThat(rulesBrokenBy("hold", "amount", "5", "4", "id = " + open))
                .containsExactly("held-is-sum-of-open-holds");
        assertThat(rulesBrokenBy("hold", "captured", "3", "4", "id = " + captured))
                .containsExactly("captured-hold-is-paid");
    }

    @Test
    void aChangedPositionOrTradeIsFound() throws SQLException {
        Trader trader = Trader.with("100");
        trader.trade("BUY", "ACME", 10, "2").expect(201);
        String row = "account = '" + trader.account() + "'";

        assertThat(rulesBrokenBy("share_position", "shares", "11", "10", row))
                .containsExactly("position-is-sum-of-trades");
        assertThat(rulesBrokenBy("trade", "amount", "21", "20", row)).containsExactly("trade-is-paid");
    }

    @Test
    void aChangedBookingIsFound() throws SQLException {
        String row = "id = "
                + Voyage.of(1)
                        .book(1, accounts.funded("EUR", "100"))
                        .expect(201)
                        .field("id");

        assertThat(rulesBrokenBy("booking", "fare", "99", "100", row)).containsExactly("booking-is-paid");
        assertThat(rulesBrokenBy(
                        "booking", "state", "'CANCELLED', live_cabin = null", "'CONFIRMED', live_cabin = cabin", row))
                .containsExactly("only-cancelled-booking-is-refunded");
    }

    @Test
    void postingMeanwhileRaisesNoFalseAlarm() {
        Trader trader = Trader.with("100");
        AtomicBoolean reconciling = new AtomicBoolean(true);

        Race.run(3, client -> {
            if (client == 0) {
                try {
                    IntStream.range(0, 4).forEach(i -> Books.assertReconciled());
                } finally {
                    reconciling.set(false);
                }
            }
            while (reconciling.get()) {
                trader.trade("BUY", "ACME", 1, "0.01").expect(201);
            }
            return client;
        });
    }

    private List<String> rulesBrokenBy(String table, String column, String wrong, String right, String row)
            throws SQLException {
        return mismatchesAfter(table, column, wrong, right, row).stream()
                .map(found -> found.get("rule").asText())
                .toList();
    }

    private List<JsonNode> mismatchesAfter(String table, String column, String wrong, String right, String row)
            throws SQLException {
        String update = "update " + table + " set " + column + " = %s where " + row;
        change(update.formatted(wrong));
        try {
            Reply report = api.get("/reconciliation").expect(200);
            assertThat(report.field("balanced")).isEqualTo("false");
            return report.json().get("mismatches").valueStream().toList();
        } finally {
            change(update.formatted(right));
        }
    }

    private static void change(String sql) throws SQLException {
        try (Connection connection = Database.ledger().connect()) {
            if (Engine.current() == Engine.POSTGRESQL) {
                // Switches the append-only triggers off for this session.
                connection.createStatement().execute("set session_replication_role = replica");
            }
            assertThat(connection.createStatement().executeUpdate(sql)).isOne();
        }
    }
}
