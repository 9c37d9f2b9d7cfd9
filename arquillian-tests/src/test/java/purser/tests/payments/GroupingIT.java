package purser.tests.payments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import purser.tests.ledger.Books;
import purser.tests.ledger.Replies;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.Database;
import purser.tests.support.EarVariant;
import purser.tests.support.Engine;
import purser.tests.support.Gate;
import purser.tests.support.Program;
import purser.tests.support.Race;
import purser.tests.support.Reply;
import purser.tests.support.Visitor;

/** One transfer waits throughout for an account that is locked, as by an import. All the others therefore have company. */
@ArquillianTest
@Tag("database")
class GroupingIT {
    private static final int CLIENTS = 16;

    /** Between two accounts of a ring. The fifth is frozen, and the sixth may go negative. */
    private record Request(
            String user,
            String key,
            int from,
            int to,
            int amount,
            @Nullable String reference) {
        Reply send(List<String> ring) {
            Map<String, Object> body =
                    new HashMap<>(Map.of("from", ring.get(from), "to", ring.get(to), "amount", amount));
            if (reference != null) {
                body.put("reference", ring.get(0) + reference);
            }
            return Api.as(user).key(ring.get(0) + key).post("/transfers", body);
        }
    }

    private record Sent(Request request, Reply reply) {}

    private final Accounts accounts = new Accounts();

    @Test
    void aTransferThatFindsTheServerIdleGoesAlone() {
        long before = metric("purser_groups_total");
        accounts.funded("EUR", "1");
        assertThat(metric("purser_groups_total")).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void theGroupedOutcomeIsThatOfSomeSerialOrder(long seed) throws Exception {
        List<Request> requests = requests(new Random(seed));
        List<String> ring = ring();
        long groups = metric("purser_groups_total");
        long grouped = metric("purser_grouped_transfers_total");
        List<Sent> sent = underLoad(() -> Race.run(
                        CLIENTS,
                        client -> IntStream.range(0, requests.size())
                                .filter(i -> i % CLIENTS == client)
                                .mapToObj(i -> new Sent(
                                        requests.get(i), requests.get(i).send(ring)))
                                .toList()))
                .stream()
                .flatMap(List::stream)
                .toList();
        assertThat(metric("purser_groups_total")).isGreaterThan(groups);
        assertThat(metric("purser_grouped_transfers_total")).isGreaterThan(grouped);
        assertThat(sent)
                .map(one -> Replies.outcome(one.reply()))
                .contains("201", "insufficient-funds", "account-frozen", "reference-exists", "idempotency-key-reused");

        List<String> twins = ring();
        for (Sent one : serialOrder(sent)) {
            Reply alone = one.request().send(twins);
            assertThat(Replies.outcome(alone)).as(one::toString).isEqualTo(Replies.outcome(one.reply()));
            if (alone.status() == 201) {
                assertThat(one.reply().field("postedBy"))
                        .isEqualTo(one.request().user());
            }
        }
        assertThat(twins)
                .map(Books::balance)
                .isEqualTo(ring.stream().map(Books::balance).toList());
        // Two that race with one key may both be audited.
        assertThat(Books.audit(ring.get(4), "transfer"))
                .hasSizeGreaterThanOrEqualTo(
                        Books.audit(twins.get(4), "transfer").size());
        Books.assertReconciled();
    }

    @Test
    void eachMemberKeepsItsOwnRightsAndThreshold() throws Exception {
        Wallets books = Wallets.open();
        String ann = books.wallet("ann", "1000");
        Wallets.ADMIN.patch("/accounts/" + ann, Map.of("approvalAbove", "10")).expect(200);
        Api insider = Program.operator(books.top()).api().keyed();
        Api outsider = Program.operator("elsewhere").api().keyed();
        List<Reply> replies = underLoad(() -> Race.run(
                18,
                client -> (client % 3 == 0 ? outsider : insider)
                        .post("/transfers", Wallets.leg(ann, books.fees(), client % 3 == 1 ? "11" : "10"))));
        assertThat(Replies.outcomes(replies)).isEqualTo(Map.of("forbidden", 6L, "approval-required", 6L, "201", 6L));
        assertThat(Wallets.figures(ann)).isEqualTo("-940.00 940.00");
    }

    @Test
    void requestsWithOneKeyPostOnceAndTheTraceShowsTheSharedTransaction() throws Exception {
        String from = accounts.withOverdraft("EUR");
        Map<String, String> order = Map.of("from", from, "to", accounts.open("EUR"), "amount", "1");
        List<Reply> replies = underLoad(() -> Race.run(
                CLIENTS,
                client -> Api.as("operator").key(from).post("/transfers", order).expect(201)));
        assertThat(replies).map(Reply::text).containsOnly(replies.get(0).text());
        assertThat(Books.balance(from)).isEqualByComparingTo("-1");

        Visitor admin = Visitor.as("admin");
        assertThat(Pattern.compile("trace.xhtml\\?id=\\d+")
                        .matcher(admin.get("admin/traces.xhtml").text())
                        .results()
                        .map(link -> link.group())
                        .distinct()
                        .limit(40))
                .anyMatch(link -> admin.get("admin/" + link).text().contains("Shared transaction"));
    }

    @Test
    @Tag("slow")
    void turnedOffItGroupsNothing() throws Exception {
        try (EarVariant ear = new EarVariant("ungrouped").grouping("OFF").deploy()) {
            Accounts own = new Accounts(ear.api("operator"));
            String from = own.withOverdraft("EUR");
            String to = own.open("EUR");

            underLoad(
                    own,
                    ear.database(),
                    () -> Race.run(4, client -> own.transfer(from, to, "1").expect(201)));

            assertThat(own.balance(to)).isEqualTo("4.00");
            assertThat(ear.api("viewer").get("/metrics").text()).contains("purser_groups_total 0\n");
        }
    }

    @Test
    @Tag("slow")
    void aSettingThatIsNeitherOnNorOffStopsTheDeployment() {
        assertThatThrownBy(new EarVariant("misgrouped").grouping("no")::deploy)
                .hasMessageContaining("PURSER_GROUPING must be on or off, not no.");
    }

    private <T> T underLoad(Callable<T> work) throws Exception {
        return underLoad(accounts, Database.ledger(), work);
    }

    private static <T> T underLoad(Accounts accounts, Database database, Callable<T> work) throws Exception {
        String locked = accounts.withOverdraft("EUR");
        String payee = accounts.open("EUR");
        List<CompletableFuture<Reply>> blocked = new ArrayList<>();
        T result;
        try (Gate gate = new Gate(database, "select 1 from account where code = '" + locked + "' for update")) {
            // The first goes alone. The second tries the groups, and must hold up none of them.
            for (int i = 0; i < 2; i++) {
                blocked.add(gate.stops(
                        "select % from account % for %update%", () -> accounts.transfer(locked, payee, "1")));
            }
            result = work.call();
            // H2 gives up on a lock after ten seconds, which a slow machine may need for the work.
            assertThat(blocked).noneMatch(reply -> reply.isDone() && Engine.current() == Engine.POSTGRESQL);
        }
        assertThat(blocked)
                .allSatisfy(reply -> assertThat(reply.join().status()).isIn(201, 503));
        return result;
    }

    private List<String> ring() {
        List<String> ring = Stream.concat(
                        Stream.generate(() -> accounts.funded("EUR", "100")).limit(5),
                        Stream.of(accounts.withOverdraft("EUR")))
                .toList();
        accounts.api().patch("/accounts/" + ring.get(4), Map.of("frozen", true)).expect(200);
        return ring;
    }

    private static List<Request> requests(Random random) {
        List<Request> requests = new ArrayList<>();
        while (requests.size() < 160) {
            boolean referenced = random.nextInt(8) == 0;
            int from = referenced ? 5 : random.nextInt(4);
            int to = random.nextInt(20) == 0 ? 4 : (from + 1 + random.nextInt(3)) % 4;
            Request request = new Request(
                    random.nextBoolean() ? "operator" : "operator2",
                    "-" + requests.size(),
                    from,
                    to,
                    1 + random.nextInt(70),
                    referenced ? "-R" + random.nextInt(6) : null);
            requests.add(request);
            switch (random.nextInt(12)) {
                case 0 -> requests.add(request);
                case 1 ->
                    requests.add(new Request(request.user(), request.key(), from, to, request.amount() + 1, null));
                default -> {}
            }
        }
        return requests;
    }

    /**
     * The transfers in the order of the journal, each lack of funds at the first point where it is true, and at the end the
     * answers that nothing can change any more. If a lack of funds is true nowhere, sending it last shows that.
     */
    private static List<Sent> serialOrder(List<Sent> sent) {
        List<Sent> left = new ArrayList<>(sent);
        List<Sent> order = new ArrayList<>();
        Set<String> ids = new HashSet<>();

        int[] funds = {100, 100, 100, 100, 100, 0};
        Consumer<Predicate<Sent>> place = due -> {
            order.addAll(left.stream().filter(due).toList());
            left.removeIf(due);
        };
        Predicate<Sent> refusedNow = one -> Replies.outcome(one.reply()).equals("account-frozen")
                || (Replies.outcome(one.reply()).equals("insufficient-funds")
                        && funds[one.request().from()] < one.request().amount());
        place.accept(refusedNow);
        for (Sent posted : sent.stream()
                .filter(one -> one.reply().status() == 201)
                .sorted(Comparator.comparing(one -> Instant.parse(one.reply().field("postedAt"))))
                .toList()) {
            place.accept(one -> one == posted);
            if (ids.add(posted.reply().field("id"))) {
                funds[posted.request().from()] -= posted.request().amount();
                funds[posted.request().to()] += posted.request().amount();
            }
            place.accept(refusedNow);
        }
        place.accept(one -> !Replies.outcome(one.reply()).equals("idempotency-key-reused"));
        place.accept(one -> true);
        return order;
    }

    private static long metric(String name) {
        return Api.as("viewer")
                .get("/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToLong(line -> Long.parseLong(line.substring(name.length() + 1)))
                .findFirst()
                .orElseThrow();
    }
}
