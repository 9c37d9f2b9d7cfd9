package purser.requests;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import purser.core.Order;

/**
 * Lines up, on this node, requests that want the same thing. It only saves work: the database still decides, and a request
 * that cannot get its turn goes ahead without.
 */
final class Turns implements AutoCloseable {
    private static final Duration AFTER_A_LOST_RACE = Duration.ofSeconds(10);
    private static final Duration BEFORE_A_SWEEP = Duration.ofSeconds(2);

    /** For each thing, the end of the last request in its line. */
    private static final Map<String, CompletableFuture<Boolean>> LAST = new HashMap<>();

    private final Order order;
    private final CompletableFuture<Boolean> end = new CompletableFuture<>();
    private Set<String> wanted = Set.of();
    private int tries;

    Turns(Order order) {
        this.order = order;
    }

    void beforeTry() {
        tries++;
        if (tries == 1 && order instanceof Sweeping sweeping) {
            // Waiting in PostgreSQL would hold a connection, and a snapshot that keeps old account rows from being
            // freed.
            queueFor(sweeping.namedAccounts(), BEFORE_A_SWEEP);
        } else if (tries == 2 && order instanceof Contending contending) {
            // So that those who have lost do not lose to each other again. No account's code has a space.
            queueFor(Set.of("contest " + contending.contest()), AFTER_A_LOST_RACE);
        }
    }

    private void queueFor(Set<String> things, Duration longest) {
        wanted = things;
        List<CompletableFuture<Boolean>> ahead = new ArrayList<>();
        synchronized (LAST) {
            for (String thing : things) {
                CompletableFuture<Boolean> last = LAST.put(thing, end);
                if (last != null) {
                    ahead.add(last);
                }
            }
        }
        try {
            CompletableFuture.allOf(ahead.toArray(CompletableFuture<?>[]::new))
                    .get(longest.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException noTurn) {
            // It goes ahead, and the database makes it wait if it must.
        }
    }

    @Override
    public void close() {
        if (!wanted.isEmpty()) {
            synchronized (LAST) {
                wanted.forEach(thing -> LAST.remove(thing, end));
            }
            end.complete(true);
        }
    }
}
