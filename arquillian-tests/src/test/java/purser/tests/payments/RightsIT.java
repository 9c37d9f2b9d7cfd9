package purser.tests.payments;

import static org.assertj.core.api.Assertions.assertThat;
import static purser.tests.payments.Wallets.OPERATOR;
import static purser.tests.payments.Wallets.figures;
import static purser.tests.payments.Wallets.leg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import purser.tests.booking.Voyage;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.Program;
import purser.tests.support.Reply;

/** Walks every route of the served OpenAPI document with a restricted client, so a new route fails here until it is classified. */
@ArquillianTest
@Tag("database")
class RightsIT {
    /** The rest are about the whole ledger, or for a higher role. */
    private static final String OPEN = "GET /ready, GET /openapi.json";

    private static final String LISTS =
            "GET /accounts, GET /transfers, GET /holds, GET /proposals, GET /trades, GET /trades/positions, GET /bookings";
    private static final String PATHS = """
            GET /accounts/{code}, PATCH /accounts/{code}, GET /accounts/{code}/entries, GET /accounts/{code}/positions,
            GET /exports/statement.csv, GET /transfers/{id}, POST /transfers/{id}/reversal, GET /holds/{id},
            POST /holds/{id}/capture, POST /holds/{id}/release, POST /holds/{id}/adjustment, GET /proposals/{id},
            POST /proposals/{id}/approval, POST /proposals/{id}/rejection, GET /trades/{id}, GET /bookings/{id},
            POST /bookings/{id}/cancellation, PATCH /bookings/{id}""";
    private static final String BODIES =
            "POST /accounts, POST /transfers, POST /transfers/batch, POST /holds, POST /proposals, POST /trades, POST /bookings";
    private static final String WHOLE_LEDGER = """
            GET /audit, GET /reconciliation, GET /metrics, GET /trades/estimate, /exports/, /reports/, /imports, /feed,
            /closings, /ships, /cruises, /mail, /diagnostics/, /clients, /bank-lines, /bank-files, /matches""";

    /** One of everything, between a wallet and its fee account. */
    private record Business(Wallets books, String wallet, Map<String, Object> bodies, Map<String, String> ids) {
        static Business start() {
            Wallets books = Wallets.open();
            String wallet = books.wallet("ann", "100");
            Map<String, Object> payment = leg(wallet, books.fees(), "1");
            Map<String, Object> bodies = Map.of(
                    "/transfers",
                    payment,
                    "/holds",
                    payment,
                    "/proposals",
                    payment,
                    "/transfers/batch",
                    Map.of("transfers", List.of(payment)),
                    "/trades",
                    Map.of(
                            "account",
                            wallet,
                            "counterparty",
                            books.fees(),
                            "side",
                            "BUY",
                            "symbol",
                            "ROPE",
                            "shares",
                            1,
                            "price",
                            "1"),
                    "/bookings",
                    books.passage(Voyage.of(1), wallet, "1"),
                    "/accounts",
                    Map.of("code", wallet + ":pot", "name", "Pot", "currency", "EUR", "normalBalance", "CREDIT"));
            Map<String, String> ids = new HashMap<>();
            for (String kind : List.of("/transfers", "/holds", "/proposals", "/trades", "/bookings")) {
                ids.put(kind, OPERATOR.post(kind, bodies.get(kind)).expect(201).field("id"));
            }
            return new Business(books, wallet, bodies, ids);
        }

        Reply call(Api client, String route) {
            String method = route.split(" ")[0];
            String template = route.split(" ")[1];
            String path = template.replace("{code}", wallet)
                    .replace("{id}", ids.getOrDefault(template.split("/\\{")[0], "0"))
                    .replace("{through}", "1900-01-01")
                    .replaceAll("\\{\\w+}", "0");
            if (method.equals("GET")) {
                return client.get(path.endsWith("statement.csv") ? path + "?account=" + wallet : path);
            }
            return client.sendJson(
                    method,
                    path,
                    bodies.getOrDefault(path, path.endsWith("adjustment") ? Map.of("amount", "2") : Map.of()));
        }
    }

    private static Business own;
    private static Business other;
    private static Api client;

    private static synchronized void start() {
        if (client == null) {
            own = Business.start();
            other = Business.start();
            // The second item is a prefix of the other business's code, but not up to a colon.
            String near = other.books().top().substring(0, other.books().top().length() - 1);
            List<String> most = Stream.concat(
                            Stream.of(own.books().top(), near),
                            IntStream.range(2, 100).mapToObj(i -> "unused" + i))
                    .toList();
            client = Program.with(Map.of("role", "operator", "accounts", most, "opens", "CREDIT"))
                    .api()
                    .keyed();
        }
    }

    @BeforeEach
    void twoBusinessesAndAClientOfOne() {
        start();
    }

    private static List<String> split(String routes) {
        return List.of(routes.split(",\\s+"));
    }

    @Test
    void everyOtherRouteIsClassifiedAsAboutTheWholeLedgerAndIsForbidden() {
        List<String> routes = new ArrayList<>();
        Api.anonymous()
                .get("/openapi.json")
                .json()
                .get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .fieldNames()
                        .forEachRemaining(method -> routes.add(method.toUpperCase(Locale.ROOT) + " "
                                + path.getKey().replace("/api/v1", ""))));
        List<String> allowed = split(String.join(", ", OPEN, LISTS, PATHS, BODIES));
        assertThat(routes).containsAll(allowed);
        routes.removeAll(allowed);
        assertThat(routes).isNotEmpty().allSatisfy(route -> {
            assertThat(split(WHOLE_LEDGER))
                    .as("the classes of routes, for " + route)
                    .anyMatch(route::contains);
            own.call(client, route).expect(403, "forbidden");
        });
    }

    @Test
    void aListShowsTheClientsOwnAndNothingElse() {
        assertThat(split(LISTS))
                .allSatisfy(route -> assertThat(own.call(client, route).items())
                        .as(route)
                        .isNotEmpty()
                        .allMatch(item -> item.toString().contains(own.books().top())));
        for (String search : List.of(
                "/accounts?q=", "/transfers?account=", "/holds?account=", "/trades?account=", "/bookings?account=")) {
            assertThat(client.get(search + other.books().fees()).items())
                    .as(search)
                    .isEmpty();
        }
    }

    @Test
    void aPathToTheRestIsNotFoundAndABodyThatNamesItIsForbidden() {
        String before = figures(other.wallet());
        for (String route : split(PATHS)) {
            other.call(client, route).expect(404, "not-found");
            if (route.startsWith("GET")) {
                own.call(client, route).expect(200);
            }
        }
        assertThat(split(BODIES))
                .allSatisfy(route -> assertThat(other.call(client, route)
                                .expect(403, "forbidden")
                                .text())
                        .doesNotContain(other.books().top()));
        assertThat(figures(other.wallet())).isEqualTo(before);
    }

    @Test
    void everyAccountInvolvedMustBeCoveredAndTheAnswerIsTheSameForOneThatDoesNotExist() {
        Api once = client.key(Accounts.unique("denied"));
        Reply real =
                once.post("/transfers", leg(own.wallet(), other.wallet(), "1")).expect(403, "forbidden");
        assertThat(once.post("/transfers", leg(own.wallet(), "nobody", "1")).text())
                .isEqualTo(real.text());
        once.post("/transfers", leg(own.wallet(), own.books().fees(), "1")).expect(201);

        List<Object> items =
                List.of(leg(own.wallet(), own.books().fees(), "1"), leg(other.wallet(), own.wallet(), "1"));
        assertThat(client.post("/transfers/batch", Map.of("transfers", items))
                        .expect(403, "forbidden")
                        .field("index"))
                .isEqualTo("1");
        client.post(
                        "/transfers/batch",
                        Map.of(
                                "transfers",
                                List.of(Map.of(
                                        "reversalOf", Long.valueOf(other.ids().get("/transfers"))))))
                .expect(422, "unknown-transfer");

        String gift = "/transfers/"
                + OPERATOR.post("/transfers", leg(other.books().bank(), own.wallet(), "1"))
                        .expect(201)
                        .field("id");
        client.get(gift).expect(200);
        client.post(gift + "/reversal").expect(403, "forbidden");
    }

    @Test
    void aClientCannotMakeMoneyFromNothingOrApprove() {
        for (Map<String, ?> terms : List.of(
                Map.of("allowNegative", true), Map.of("overdraftLimit", "1"), Map.of("normalBalance", "DEBIT"))) {
            client.patch("/accounts/" + own.wallet(), terms).expect(403, "forbidden");
            Map<String, Object> account = new HashMap<>(
                    Map.of("code", own.wallet() + ":new", "name", "New", "currency", "EUR", "normalBalance", "CREDIT"));
            account.putAll(terms);
            client.post("/accounts", account).expect(403, "forbidden");
        }
        own.call(client, "POST /accounts").expect(201);
        own.call(client, "POST /proposals/{id}/approval").expect(403, "forbidden");
        own.call(client, "POST /proposals/{id}/rejection").expect(403, "forbidden");
        own.call(Program.operator().api().keyed(), "POST /proposals/{id}/approval")
                .expect(403, "forbidden");
        client.post("/proposals/"
                        + own.call(client, "POST /proposals").expect(201).field("id") + "/rejection")
                .expect(200);
    }
}
