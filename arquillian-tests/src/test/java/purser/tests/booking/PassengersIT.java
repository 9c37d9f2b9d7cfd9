package purser.tests.booking;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import purser.tests.ledger.Books;
import purser.tests.ledger.Replies;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.Database;
import purser.tests.support.Gate;
import purser.tests.support.Reply;

@ArquillianTest
@Tag("database")
class PassengersIT {

    private static final Api API = Api.as("operator");

    private final Voyage voyage = Voyage.of(4);
    private final String payer = new Accounts().withOverdraft("EUR");

    private Reply book(int cabin, String... passengers) {
        return voyage.bookFor(cabin, payer, passengers);
    }

    private Reply closeSales(String instant) {
        return API.patch("/cruises/" + voyage.cruise(), Map.of("salesClose", instant));
    }

    @Test
    void bedsAndCapacityLimitNamedPassengersAndTheManifestListsThem() {
        voyage.setCapacity(5);
        book(1, "Ada", "Bo", "Cy").expect(422, "too-many-passengers");
        book(1, " ").expect(400, "invalid-request");
        book(1, "a,".repeat(1001).split(",")).expect(400, "invalid-request");
        String family = book(2, "Di", "Di", "<Ed>", "Åse").expect(201).field("id");
        book(1, "Ada", "Bo").expect(409, "ship-full");
        book(1, "Ada").expect(201);
        book(3).expect(201);

        JsonNode manifest =
                API.get("/cruises/" + voyage.cruise() + "/manifest").expect(200).json();
        assertThat(manifest.get("passengers").asInt()).isEqualTo(5);
        assertThat(manifest.get("freeCabins").asInt()).isOne();
        assertThat(manifest.get("items").findValues("passengers"))
                .map(JsonNode::toString)
                .containsExactly("[\"Ada\"]", "[\"Di\",\"Di\",\"<Ed>\",\"Åse\"]", "[]");

        assertThat(Voyage.cancel(family).expect(200).json().get("passengers")).hasSize(4);
        book(4, "Bo", "Cy").expect(201);
        assertThat(Books.balance(voyage.revenue())).isEqualByComparingTo("300");
    }

    @Test
    void ofTwoBookingsThatEachFitOnlyOneFillsTheShip() throws SQLException {
        voyage.setCapacity(3);
        String lock = "select % from account % for %update%";
        List<CompletableFuture<Reply>> rivals = new ArrayList<>();
        // Both have their view of the empty ship before either goes on.
        try (Gate gate = new Gate(Database.ledger(), "select 1 from account where code = '" + payer + "' for update")) {
            rivals.add(gate.stops(lock, () -> book(1, "Ada", "Bo")));
            rivals.add(gate.stops(lock, () -> book(3, "Cy", "Di")));
        }

        assertThat(rivals.stream().map(CompletableFuture::join).map(Replies::outcome))
                .containsExactlyInAnyOrder("201", "ship-full");
        assertThat(voyage.bookings()).isOne();
    }

    @Test
    void nothingIsSoldAfterSalesCloseButABookingCanStillBeCancelled() {
        String booking = book(1).expect(201).field("id");

        assertThat(closeSales("2020-01-01T01:00:00+01:00").expect(200).field("salesClose"))
                .isEqualTo("2020-01-01T00:00:00Z");
        API.patch("/cruises/" + voyage.cruise(), Map.of()).expect(200);
        book(2).expect(422, "sales-closed");
        Voyage.cancel(booking).expect(200);

        closeSales("2099-01-01T00:00:00Z").expect(200);
        book(2).expect(201);
    }

    @Test
    void aCruiseCanBeAddedWithItsSalesClose() {
        Voyage closed = new Voyage(Accounts.unique("closed"), voyage.ship(), voyage.revenue());
        Map<String, String> order = new HashMap<>(closed.cruiseOrder("Fjords"));
        order.put("salesClose", "2020-01-01");
        assertThat(API.post("/cruises", order).expect(400, "invalid-request").text())
                .contains("salesClose");

        order.put("salesClose", "2020-01-01T01:00:00+01:00");
        assertThat(API.post("/cruises", order).expect(201).field("salesClose")).isEqualTo("2020-01-01T00:00:00Z");
        closed.book(1, payer).expect(422, "sales-closed");
    }
}
