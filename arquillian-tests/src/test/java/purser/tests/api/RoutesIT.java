package purser.tests.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import purser.tests.booking.Voyage;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.Reply;

/** Walks every route of the served OpenAPI document, so a new route fails here until it is classified. */
@ArquillianTest
class RoutesIT {
    private enum Lowest {
        ANYONE,
        VIEWER,
        OPERATOR,
        ADMIN
    }

    private static final Map<Lowest, String> CLASSIFIED = Map.of(
            Lowest.ANYONE, "GET /ready, GET /openapi.json",
            Lowest.VIEWER, """
                    GET /accounts, GET /accounts/{code}, GET /accounts/{code}/entries, GET /accounts/{code}/positions,
                    GET /imports, GET /imports/{id},
                    GET /transfers, GET /transfers/{id}, GET /holds, GET /holds/{id}, GET /proposals, GET /proposals/{id},
                    GET /trades, GET /trades/{id}, GET /trades/positions, GET /trades/estimate,
                    GET /ships, GET /ships/{code}, GET /cruises, GET /cruises/{code}, GET /cruises/{code}/cabins,
                    GET /bookings, GET /bookings/{id}, GET /audit, GET /reconciliation, GET /metrics,
                    GET /exports/balances.csv, GET /exports/statement.csv, GET /exports/journal.csv,
                    GET /exports/journal.ledger, GET /exports/accounts.csv, GET /exports/trial-balance.csv,
                    GET /exports/balance-sheet.csv, GET /exports/income-statement.csv, GET /closings,
                    GET /exports/audit.csv, GET /bank-lines, GET /bank-lines/{id}, GET /bank-lines/{id}/suggestions,
                    GET /bank-files, GET /matches/{id}, GET /reports/bank-reconciliation, GET /exports/bank-reconciliation.csv,
                    GET /cruises/{code}/manifest, GET /feed, GET /feed/verification,
                    GET /reports/trial-balance, GET /reports/balance-sheet, GET /reports/income-statement""",
            Lowest.OPERATOR, """
                    POST /accounts, PATCH /accounts/{code}, POST /transfers, POST /transfers/{id}/reversal,
                    POST /transfers/batch, PATCH /cruises/{code}, DELETE /cruises/{code}, PATCH /bookings/{id},
                    POST /holds, POST /holds/{id}/capture, POST /holds/{id}/release,
                    POST /holds/{id}/adjustment, POST /proposals, POST /proposals/{id}/approval, POST /proposals/{id}/rejection,
                    POST /trades,
                    POST /ships, PATCH /ships/{code}, POST /cruises, POST /bookings, POST /bookings/{id}/cancellation,
                    POST /imports/accounts, POST /imports/transfers, POST /imports/journal, POST /imports/types,
                    POST /imports/{id}/reversal,
                    POST /imports/statement, POST /bank-lines/{id}/posting, DELETE /bank-files/{id},
                    POST /matches, POST /matches/unambiguous, DELETE /matches/{id},
                    GET /mail, POST /mail/{id}/retry""",
            Lowest.ADMIN,
                    "POST /diagnostics/propagation, POST /diagnostics/isolation, POST /closings, DELETE /closings/{through},"
                            + " POST /clients, GET /clients, GET /clients/{code}, PATCH /clients/{code},"
                            + " POST /clients/{code}/keys, DELETE /clients/{code}/keys/{id}");

    private record Route(String method, String template, JsonNode operation) {
        String name() {
            return method + " " + template;
        }

        Lowest lowest() {
            return Stream.of(Lowest.values())
                    .filter(role -> routesOf(role).contains(name()))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("Nobody classified " + name()));
        }

        /** Nothing has this code or id, so a call that gets through changes nothing. */
        Reply call(Api client, String body) {
            String path =
                    template.replace("{id}", "0").replace("{code}", "none").replace("{through}", "1900-01-01");
            return method.equals("GET") ? client.get(path) : client.sendJson(method, path, body);
        }

        /** Asks about things that exist, so that the parameters reach the database. */
        Reply query(Map<String, String> codes, Map<String, String> given) {
            Map<String, String> all = new HashMap<>(given);
            if (template.contains("/statement") || template.contains("/bank-reconciliation")) {
                all.putIfAbsent("account", codes.get("/accounts"));
            }
            String path = template.replace("{code}", codes.getOrDefault(template.split("/\\{")[0], ""));
            String query = all.entrySet().stream().map(String::valueOf).collect(Collectors.joining("&", "?", ""));
            Api client = Api.as(lowest() == Lowest.ADMIN ? "admin" : "operator");
            return method.equals("GET") ? client.get(path + query) : client.sendJson(method, path + query, "");
        }

        List<String> parameters(String place) {
            return operation
                    .path("parameters")
                    .valueStream()
                    .filter(parameter -> parameter.get("in").asText().equals(place))
                    .map(parameter -> parameter.get("name").asText())
                    .toList();
        }
    }

    private static List<String> routesOf(Lowest role) {
        return List.of(CLASSIFIED.get(role).split(",\\s+"));
    }

    private static List<Route> routes() {
        return Api.anonymous()
                .get("/openapi.json")
                .expect(200)
                .json()
                .get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(operation -> new Route(
                                operation.getKey().toUpperCase(Locale.ROOT),
                                path.getKey().replace("/api/v1", ""),
                                operation.getValue())))
                .toList();
    }

    private static String access(Reply reply) {
        return reply.status() == 401 || reply.status() == 403 || reply.status() >= 500 ? reply.code() : "allowed";
    }

    /** RESTEasy answers a crash in a parameter's converter as if the path did not exist. */
    private static int status(Reply reply) {
        return reply.status() == 404 && reply.text().contains("Nothing is at this path") ? 500 : reply.status();
    }

    @Test
    void everyRouteIsClassifiedOnce() {
        assertThat(routes())
                .map(Route::name)
                .containsExactlyInAnyOrderElementsOf(Stream.of(Lowest.values())
                        .flatMap(role -> routesOf(role).stream())
                        .toList());
    }

    @Test
    void withoutAUserOnlyTheOpenRoutesAnswer() {
        assertThat(routes()).allSatisfy(route -> {
            boolean open = route.lowest() == Lowest.ANYONE;
            Reply reply = route.call(Api.anonymous(), "{}");

            assertThat(access(reply)).as(route.name()).isEqualTo(open ? "allowed" : "unauthorized");
            assertThat(reply.header("WWW-Authenticate").startsWith("Basic")).isEqualTo(!open);
            assertThat(route.operation().has("security")
                            && route.operation().get("security").isEmpty())
                    .as(route.name() + " is documented as open")
                    .isEqualTo(open);
        });
    }

    @ParameterizedTest
    @CsvSource({"stranger,ANYONE", "viewer,VIEWER", "operator,OPERATOR"})
    void aUserReachesTheRoutesOfTheirRoleAndNoOthers(String user, Lowest role) {
        assertThat(routes())
                .allSatisfy(route -> assertThat(access(route.call(Api.as(user).keyed(), "{}")))
                        .as(route.name())
                        .isEqualTo(route.lowest().compareTo(role) <= 0 ? "allowed" : "forbidden"));
    }

    @Test
    void anAdminReachesEveryRouteOfTheOtherRoles() {
        assertThat(routes())
                .filteredOn(route -> route.lowest() != Lowest.ADMIN)
                .allSatisfy(route -> assertThat(
                                access(route.call(Api.as("admin").keyed(), "{}")))
                        .as(route.name())
                        .isEqualTo("allowed"));
    }

    /** The walk uses an unknown name, because WildFly locks a user out after ten wrong passwords. */
    @Test
    void aWrongPasswordGets401AndNeverTheSignInPage() {
        Api.as("stranger", "wrong").get("/accounts").expect(401, "unauthorized");
        assertThat(routes())
                .filteredOn(route -> route.lowest() != Lowest.ANYONE)
                .allSatisfy(
                        route -> route.call(Api.as("intruder", "wrong"), "{}").expect(401, "unauthorized"));
    }

    @Test
    void aPageOfAnotherSiteCanChangeNothing() {
        Api admin = Api.as("admin").keyed();
        assertThat(routes()).filteredOn(route -> !route.method().equals("GET")).allSatisfy(route -> {
            route.call(admin.header("Sec-Fetch-Site", "cross-site"), "{}").expect(403, "forbidden");
            route.call(admin.header("Origin", "https://example.test"), "{}").expect(403, "forbidden");
        });
    }

    @Test
    void noQueryParameterCanMakeARouteFail() {
        List<String> values = List.of(
                "",
                "%00",
                "%FF%FE",
                "'%22%25%5C",
                "-1",
                "99999999999999999999",
                "0000-00-00T00:00:00Z",
                "0000-01-01T00:00:00Z",
                "%2B999999999-12-31T23:59:59Z",
                "%2B999999999-12-31",
                "x".repeat(1001));
        String account = new Accounts().funded("EUR", "1.00");
        Map<String, String> codes =
                Map.of("/accounts", account, "/cruises", Voyage.of(1).cruise());

        assertSoftly(softly -> routes().stream()
                .filter(route -> !route.parameters("query").isEmpty())
                .forEach(route -> {
                    if (route.method().equals("GET")) {
                        softly.assertThat(route.query(codes, Map.of()).status())
                                .as("%s reaches something", route.name())
                                .isEqualTo(200);
                    }
                    route.parameters("query")
                            .forEach(name -> values.forEach(value -> softly.assertThat(
                                            status(route.query(codes, Map.of(name, value))))
                                    .as("%s?%s=%s", route.name(), name, value)
                                    .isIn(200, 400, 404, 422)));
                }));
    }

    @Test
    void everyRouteThatReadsNoFileNamesAnUnknownField() {
        assertThat(routes())
                .filteredOn(route ->
                        !route.method().equals("GET") && !route.template().matches("/imports/\\w+"))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(route.call(Api.as("admin").keyed(), "{\"colour\":1}")
                                .expect(400, "invalid-request")
                                .field("detail"))
                        .as(route.name())
                        .startsWith("colour is not a field"));
    }

    @Test
    void noBodyCanMakeARouteFail() {
        List<Route> withBodies = routes().stream()
                .filter(route -> route.operation().at("/requestBody/content").has("application/json"))
                .toList();
        JsonNode document = Api.anonymous().get("/openapi.json").json();
        List<String> values =
                List.of("null", "true", "-1e999", "\"\"", "\"\\u0000\"", "[null]", "[[]]", "[{}]", "{\"a\":1}");

        assertThat(withBodies).map(Route::name).contains("POST /accounts", "POST /transfers", "PATCH /ships/{code}");
        assertSoftly(softly -> withBodies.forEach(route -> {
            String schema = route.operation()
                    .at("/requestBody/content/application~1json/schema/$ref")
                    .asText();
            document.requiredAt(schema.substring(1) + "/properties")
                    .fieldNames()
                    .forEachRemaining(field -> values.forEach(value -> softly.assertThat(
                                    route.call(Api.as("admin").keyed(), "{\"" + field + "\":" + value + "}")
                                            .status())
                            .as("%s with %s: %s", route.name(), field, value)
                            .isIn(400, 404)));
        }));
    }
}
