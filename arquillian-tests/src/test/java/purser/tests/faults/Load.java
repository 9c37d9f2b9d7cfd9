package purser.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import purser.tests.support.Api;
import purser.tests.support.Race;
import purser.tests.support.Reply;

/**
 * The bank test: 32 clients transfer at random while two readers export the balances. Like a careful client, each
 * repeats a request with its key, on any node, until it has a definite answer. Any other surprise fails the test.
 */
final class Load implements AutoCloseable {
    private static final int CLIENTS = 32;
    private static final int READERS = 2;
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    final Bank bank;
    private final List<Api> nodes;
    private final Map<Payment, String> acknowledged = new ConcurrentHashMap<>();
    private final AtomicInteger reads = new AtomicInteger();
    private final AtomicInteger unanswered = new AtomicInteger();
    private final AtomicInteger unavailable = new AtomicInteger();
    private final CompletableFuture<Void> failure = new CompletableFuture<>();
    private final CompletableFuture<Void> clients;
    private volatile boolean finishing;

    Load(Api... nodes) {
        this.nodes = List.of(nodes);
        bank = Bank.open(nodes[0]);
        clients = CompletableFuture.runAsync(
                () -> Race.run(CLIENTS + READERS, this::work), task -> new Thread(task).start());
    }

    /** Waits for that many more transfers, and for another export. */
    void awaitTransfers(int count) {
        int transfers = acknowledged.size() + count;
        int exports = reads.get() + 1;
        await("the clients' progress")
                .atMost(PATIENCE)
                .until(() -> failure.isDone() || acknowledged.size() >= transfers && reads.get() >= exports);
        failure.getNow(null);
    }

    Set<Payment> acknowledged() {
        return Set.copyOf(acknowledged.keySet());
    }

    int unanswered() {
        return unanswered.get();
    }

    int unavailable() {
        return unavailable.get();
    }

    /** Lets each client settle its last request, then compares the books with what the clients were told. */
    void finishAndCheck(Api api) {
        finishing = true;
        clients.join();
        failure.getNow(null);
        // To the server, an answer that was lost on its way looks just like one of these.
        acknowledged.entrySet().stream()
                .limit(100)
                .forEach(
                        first -> assertThat(first.getKey().send(api).expect(201).field("id"))
                                .isEqualTo(first.getValue()));
        bank.assertHoldsExactly(api, acknowledged.keySet());
        System.out.printf(
                "%d transfers, %d exports; repeated: %d without an answer, %d after a 503%n",
                acknowledged.size(), reads.get(), unanswered(), unavailable());
    }

    @Override
    public void close() {
        failure.cancel(false);
    }

    private int work(int client) {
        Random random = new Random(client);
        try {
            for (int i = 0; i < 100_000 && !finishing && !failure.isDone(); i++) {
                if (client < CLIENTS) {
                    pay(random);
                } else {
                    bank.checkedBalances(untilDefinite(random, api -> api.get("/exports/balances.csv")));
                    reads.incrementAndGet();
                }
            }
        } catch (InterruptedException | RuntimeException | AssertionError e) {
            failure.completeExceptionally(e);
        }
        return client;
    }

    private void pay(Random random) throws InterruptedException {
        Payment payment = bank.randomPayment(random);
        Reply reply = untilDefinite(random, payment::send);
        if (reply.status() == 201) {
            acknowledged.put(payment, reply.field("id"));
        } else {
            reply.expect(422, "insufficient-funds");
        }
    }

    private Reply untilDefinite(Random random, Function<Api, Reply> request) throws InterruptedException {
        Instant limit = Instant.now().plus(PATIENCE);
        while (Instant.now().isBefore(limit) && !failure.isDone()) {
            try {
                Reply reply = request.apply(nodes.get(random.nextInt(nodes.size())));
                if (isDefinite(reply)) {
                    return reply;
                }
            } catch (UncheckedIOException noAnswer) {
                unanswered.incrementAndGet();
            }
            Thread.sleep(random.nextInt(200, 1_000));
        }
        throw new AssertionError("No definite answer within " + PATIENCE);
    }

    private boolean isDefinite(Reply reply) {
        boolean fromPurser = reply.header("Content-Type").contains("json");
        if (!fromPurser && (reply.status() == 404 || reply.status() == 405 || reply.status() == 503)) {
            // WildFly is up and the EAR is not yet.
            unanswered.incrementAndGet();
            return false;
        }
        if (reply.status() == 503) {
            assertThat(reply.expect(503, "try-again").header("Retry-After")).isNotEmpty();
            unavailable.incrementAndGet();
            return false;
        }
        return reply.status() != 409 || !reply.code().equals("request-in-flight");
    }
}
