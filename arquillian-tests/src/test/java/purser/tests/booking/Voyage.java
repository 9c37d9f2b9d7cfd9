package purser.tests.booking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import purser.tests.ledger.Replies;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.Database;
import purser.tests.support.Reply;

/** A cruise at 100 euros on a ship of its own. Cabins count from 1; odd ones have two beds, even ones four. */
public record Voyage(String cruise, String ship, String revenue) {

    public static Voyage of(int cabins) {
        return of(Api.as("operator"), cabins);
    }

    public static Voyage of(Api api, int cabins) {
        return of(api, cabins, "Fjords");
    }

    public static Voyage of(int cabins, String name) {
        return of(Api.as("operator"), cabins, name);
    }

    private static Voyage of(Api api, int cabins, String name) {
        Voyage voyage = new Voyage(Accounts.unique("cruise"), Accounts.unique("ship"), new Accounts(api).open("EUR"));
        List<?> plan = IntStream.rangeClosed(1, cabins)
                .mapToObj(number -> Map.of("number", String.valueOf(number), "beds", number % 2 == 1 ? 2 : 4))
                .toList();
        api.post(
                        "/ships",
                        Map.of(
                                "code",
                                voyage.ship,
                                "name",
                                "Petrel",
                                "capacity",
                                200,
                                "tonnage",
                                900.5,
                                "cabins",
                                plan))
                .expect(201);
        api.post("/cruises", voyage.cruiseOrder(name)).expect(201);
        return voyage;
    }

    Map<String, String> cruiseOrder(String name) {
        return Map.of(
                "code",
                cruise,
                "ship",
                ship,
                "name",
                name,
                "departs",
                "2099-06-30",
                "fare",
                "100",
                "revenueAccount",
                revenue);
    }

    public Map<String, String> order(int cabin, String account) {
        return Map.of("cruise", cruise, "cabin", String.valueOf(cabin), "account", account);
    }

    public Map<String, String> order(int cabin, String account, String email) {
        return Map.of("cruise", cruise, "cabin", String.valueOf(cabin), "account", account, "email", email);
    }

    public Reply book(int cabin, String account) {
        return book(cabin, account, "");
    }

    public Reply book(int cabin, String account, String email) {
        return Api.as("operator").keyed().post("/bookings", order(cabin, account, email));
    }

    public Reply bookFor(int cabin, String account, String... passengers) {
        return bookWith(cabin, account, Map.of("passengers", List.of(passengers)));
    }

    public Reply bookWith(int cabin, String account, Map<String, ?> fields) {
        Map<String, Object> order = new HashMap<>(order(cabin, account));
        order.putAll(fields);
        return Api.as("operator").keyed().post("/bookings", order);
    }

    public Reply change(Map<String, ?> fields) {
        return Api.as("operator").patch("/cruises/" + cruise, fields);
    }

    public void setCapacity(int capacity) {
        Api.as("operator").patch("/ships/" + ship, Map.of("capacity", capacity)).expect(200);
    }

    public static Reply cancel(String booking) {
        return Api.as("operator").keyed().post("/bookings/" + booking + "/cancellation");
    }

    public List<String> freeCabins() {
        return Replies.column(Api.as("viewer").get("/cruises/" + cruise + "/cabins?available=true"), "number");
    }

    /** The stored bookings, cancelled ones included. */
    public long bookings() {
        return Database.ledger().number("select count(*) from booking where cruise = ?", cruise);
    }
}
