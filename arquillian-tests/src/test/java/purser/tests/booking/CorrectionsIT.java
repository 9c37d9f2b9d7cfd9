package purser.tests.booking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import purser.tests.ledger.Replies;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.Database;
import purser.tests.support.Gate;
import purser.tests.support.Program;
import purser.tests.support.Race;
import purser.tests.support.Reply;
import purser.tests.support.Suite;

@ArquillianTest
@Tag("database")
class CorrectionsIT {

    private static final Api API = Api.as("operator");
    private static final String ACCOUNT_LOCK = "select % from account % for %update%";
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Accounts accounts = new Accounts();
    private final Voyage voyage = Voyage.of(4);
    private final String payer = accounts.withOverdraft("EUR");
    private final String address = Accounts.unique("guest") + "@example.test";

    private static Reply correct(String booking, Map<String, ?> fields) {
        return API.patch("/bookings/" + booking, fields);
    }

    private static Reply remove(Voyage voyage) {
        return API.sendJson("DELETE", "/cruises/" + voyage.cruise(), "{}");
    }

    private static List<String> audited(String start) {
        return Database.ledger()
                .strings(
                        "select detail from audit_record where outcome = 'DONE' and user_name = 'operator'"
                                + " and detail like ? order by id",
                        start + "%");
    }

    private static List<String> mail(String column, String booking) {
        return Database.ledger().strings("select " + column + " from mail where booking_id = ?", Long.valueOf(booking));
    }

    /** Stops a booking when it has read its cruise and claimed its cabin. */
    private Gate gateAtThePayer() throws SQLException {
        return new Gate(Database.ledger(), "select 1 from account where code = '" + payer + "' for update");
    }

    private List<String> outcomesWhileBooking(Supplier<Reply> booking, Supplier<Reply> rival) throws SQLException {
        List<CompletableFuture<Reply>> replies;
        try (Gate gate = gateAtThePayer()) {
            replies = List.of(gate.stops(ACCOUNT_LOCK, booking), gate.stops("update cabin %", rival));
        }
        return replies.stream()
                .map(CompletableFuture::join)
                .map(Replies::outcome)
                .toList();
    }

    @Test
    void aCruiseIsCorrectedWholeOrNotAtAllAndAuditedWithWhatItHad() {
        voyage.change(Map.of("name", "Lost", "fare", "1.005")).expect(400, "invalid-request");
        for (Map<String, String> wrong : List.of(
                Map.of("name", " "), Map.of("fare", "0"), Map.of("departs", "1899-12-31"), Map.of("ship", "x"))) {
            assertThat(voyage.change(wrong).expect(400, "invalid-request").field("detail"))
                    .startsWith(wrong.keySet().iterator().next());
        }
        voyage.change(Map.of("name", "Isles", "departs", "2099-07-01", "fare", "120.5"))
                .expect(200);
        voyage.setCapacity(7);

        assertThat(Stream.of("name", "departs", "fare").map(API.get("/cruises/" + voyage.cruise())::field))
                .containsExactly("Isles", "2099-07-01", "120.50");
        assertThat(audited("Change cruise " + voyage.cruise()))
                .singleElement()
                .asString()
                .endsWith(
                        ", name: Isles, departs: 2099-07-01, fare: 120.50 EUR (before, name: Fjords, departs: 2099-06-30, fare: 100.00 EUR)");
        assertThat(audited("Change ship " + voyage.ship()))
                .singleElement()
                .asString()
                .endsWith("capacity: 7 passengers (before, capacity: 200 passengers)");
    }

    @Test
    void aBookingKeepsAndGetsBackTheFareThatItPaidEvenIfTheFareChangedWhileItWasMade() throws SQLException {
        CompletableFuture<Reply> inFlight;
        try (Gate gate = gateAtThePayer()) {
            inFlight = gate.stops(ACCOUNT_LOCK, () -> voyage.bookWith(1, payer, Map.of("expectedFare", "100")));
            voyage.change(Map.of("fare", "130")).expect(200);
        }
        String early = inFlight.join().expect(201).field("id");
        assertThat(voyage.book(2, payer).expect(201).field("fare")).isEqualTo("130.00");
        assertThat(accounts.balance(payer)).isEqualTo("-230.00");

        assertThat(Voyage.cancel(early).expect(200).field("fare")).isEqualTo("100.00");
        assertThat(accounts.balance(payer)).isEqualTo("-130.00");
    }

    @Test
    void aBuyerWhoWasOfferedOtherTermsPaysNothingAndAnEarlierAnswerIsStillRepeated() {
        Map<String, String> offer = Map.of("expectedFare", "100.0", "expectedDeparture", "2099-06-30");
        Map<String, String> order = new HashMap<>(voyage.order(1, payer));
        order.putAll(offer);
        Api once = API.key(Accounts.unique("offer"));
        String answer = once.post("/bookings", order).expect(201).text();

        voyage.change(Map.of("fare", "90")).expect(200);
        assertThat(voyage.bookWith(2, payer, offer)
                        .expect(409, "cruise-changed")
                        .field("detail"))
                .endsWith("now costs 90.00 EUR, not 100.00 EUR.");
        voyage.change(Map.of("fare", "100", "departs", "2099-07-01")).expect(200);
        voyage.bookWith(2, payer, offer).expect(409, "cruise-changed");
        voyage.change(Map.of("departs", "2020-01-01")).expect(200);
        voyage.bookWith(2, payer, Map.of("expectedDeparture", "2020-01-01")).expect(422, "sales-closed");

        assertThat(once.post("/bookings", order).expect(201).text()).isEqualTo(answer);
        assertThat(accounts.balance(payer)).isEqualTo("-100.00");
        // As released: without an expected departure, only the close of sales ends them.
        voyage.book(2, payer).expect(201);
    }

    @Test
    void onlyACruiseThatWasNeverBookedCanBeRemoved() {
        Voyage twin = new Voyage(Accounts.unique("twin"), voyage.ship(), voyage.revenue());
        API.post("/cruises", twin.cruiseOrder("Twin")).expect(201);
        Voyage.cancel(voyage.book(1, payer).expect(201).field("id")).expect(200);

        remove(voyage).expect(409, "cruise-in-use");
        remove(twin).expect(200);

        remove(twin).expect(404, "not-found");
        twin.book(1, payer).expect(422, "unknown-cruise");
        assertThat(audited("Remove cruise " + twin.cruise()))
                .singleElement()
                .asString()
                .endsWith("name: Twin, departs: 2099-06-30, fare: 100.00 EUR");
    }

    @Test
    void aCruiseIsEitherBookedOrRemovedWhenBothAreAskedAtOnce() throws SQLException {
        for (int round = 0; round < 15; round++) {
            Voyage next = new Voyage(Accounts.unique("next"), voyage.ship(), voyage.revenue());
            API.post("/cruises", next.cruiseOrder("Next")).expect(201);
            assertThat(Race.run(2, client -> Replies.outcome(client == 0 ? next.book(1, payer) : remove(next))))
                    .isIn(List.of("201", "cruise-in-use"), List.of("unknown-cruise", "200"));
        }
        assertThat(outcomesWhileBooking(() -> voyage.book(1, payer), () -> remove(voyage)))
                .containsExactly("201", "cruise-in-use");
    }

    @Test
    void passengersAreCorrectedWithinTheRoomThatThereIsAndNoMoneyMoves() {
        String booking = voyage.bookFor(2, payer, "Ann Le", "Bob").expect(201).field("id");
        voyage.setCapacity(1);

        correct(booking, Map.of("passengers", List.of("Bob", "Ann Lee"))).expect(200);
        correct(booking, Map.of("email", address, "passengers", List.of("A", "B", "C")))
                .expect(409, "ship-full");
        correct(booking, Map.of("passengers", List.of("A", "B", "C", "D", "E"))).expect(422, "too-many-passengers");
        correct(booking, Map.of("passengers", List.of(" "))).expect(400, "invalid-request");
        correct(booking, Map.of("email", "a@example.test\r\nBcc: b@example.test"))
                .expect(400, "invalid-request");
        correct(booking, Map.of("fare", "1")).expect(400, "invalid-request");

        assertThat(API.get("/bookings/" + booking).json().get("passengers")).hasToString("[\"Bob\",\"Ann Lee\"]");
        assertThat(mail("id", booking)).isEmpty();
        assertThat(accounts.balance(payer)).isEqualTo("-100.00");
        assertThat(audited("Change booking " + booking + ","))
                .singleElement()
                .asString()
                .endsWith("passengers: [\"Bob\",\"Ann Lee\"] (before, passengers: [\"Ann Le\",\"Bob\"])");
        assertThat(correct(booking, Map.of("passengers", List.of()))
                        .expect(200)
                        .json()
                        .get("passengers"))
                .isEmpty();
        Voyage.cancel(booking).expect(200);
        correct(booking, Map.of("email", address)).expect(409, "already-cancelled");
    }

    @Test
    void ofABookingAndACorrectionThatEachFitOnlyOneFillsTheShip() throws SQLException {
        voyage.setCapacity(3);
        String booking = voyage.bookFor(1, payer, "Ann").expect(201).field("id");

        assertThat(outcomesWhileBooking(
                        () -> voyage.bookFor(3, payer, "Cy", "Di"),
                        () -> correct(booking, Map.of("passengers", List.of("Ann", "Bob")))))
                .containsExactly("201", "ship-full");
    }

    @Test
    void aClientCorrectsOnlyABookingThatItCouldHaveMade() {
        String path = "/bookings/" + voyage.book(1, payer).expect(201).field("id");
        Map<List<String>, Integer> statusByRights =
                Map.of(List.of(voyage.revenue()), 404, List.of(payer), 403, List.of(payer, voyage.revenue()), 200);

        statusByRights.forEach((rights, status) -> Program.with(Map.of("role", "operator", "accounts", rights))
                .api()
                .patch(path, Map.of("passengers", List.of("Status " + status)))
                .expect(status));

        assertThat(API.get(path).text()).contains("Status 200");
    }

    @Test
    void aCorrectedAddressGetsOneConfirmationEvenIfTheOldOneIsBeingSent() throws IOException {
        String typo = "typo-" + address;
        try (ScriptedRelay relay = new ScriptedRelay()) {
            CompletableFuture<String> slowDot = relay.hold(ScriptedRelay.Step.DOT, typo);
            relay.listen(Suite.SMTP_PORT);
            String booking = voyage.book(1, payer, typo).expect(201).field("id");
            await().atMost(PATIENCE).until(() -> relay.messageIds(typo).size() == 1);

            correct(booking, Map.of("email", address)).expect(200);
            slowDot.complete("250 queued");
            await().atMost(PATIENCE).until(() -> mail("state", booking).equals(List.of("SENT")));
            correct(booking, Map.of("email", address)).expect(200);

            assertThat(mail("state", booking)).containsExactly("SENT");
            assertThat(relay.messageIds(address)).hasSize(1);
        }
    }

    @Test
    void mailThatWaitsFollowsTheCorrectedCruiseAndGoesWithItsAddress() {
        String booking = voyage.book(1, payer, address).expect(201).field("id");

        voyage.change(Map.of("name", "Isles\r\nBcc: spy", "departs", "2099-07-01", "fare", "5"))
                .expect(200);
        assertThat(mail("subject", booking)).containsExactly("Booking " + booking + " confirmed: Isles Bcc: spy");
        assertThat(mail("body", booking).get(0)).contains("Departs: 2099-07-01", "Paid: 100.00 EUR");

        assertThat(correct(booking, Map.of("email", ""))
                        .expect(200)
                        .json()
                        .get("email")
                        .isNull())
                .isTrue();
        assertThat(mail("id", booking)).isEmpty();
    }
}
