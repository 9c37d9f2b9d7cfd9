package purser.requests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import purser.core.Order;

@Timeout(60)
class TurnsTest {
    private record Sweep(Set<String> namedAccounts, String action, String summary) implements Sweeping {
        Sweep(String... accounts) {
            this(Set.of(accounts), "sweep", "");
        }
    }

    private record Contest(String contest, String action, String summary) implements Contending {}

    @Test
    void aSweepWaitsOnlyForOneThatSharesAnAccount() {
        try (Turns first = new Turns(new Sweep("A", "B"))) {
            first.beforeTry();

            assertThat(waits(new Sweep("C", "D"), 1)).isFalse();
            assertThat(waits(new Sweep("B", "C"), 1)).isTrue();
        }
        assertThat(waits(new Sweep("A", "B"), 1)).isFalse();
    }

    @Test
    void aContestantWaitsOnlyAfterItHasLost() {
        Order order = new Contest("MED", "book", "");
        try (Turns first = new Turns(order)) {
            first.beforeTry();
            first.beforeTry();

            assertThat(waits(order, 1)).isFalse();
            assertThat(waits(new Contest("FJORD", "book", ""), 2)).isFalse();
            assertThat(waits(order, 2)).isTrue();
        }
    }

    @Test
    void oneThatCannotGetItsTurnGoesAhead() throws InterruptedException {
        try (Turns stuck = new Turns(new Sweep("E"))) {
            stuck.beforeTry();
            Thread second = start(new Sweep("E"), 1);
            second.join(30_000);

            assertThat(second.isAlive()).isFalse();
        }
    }

    private static boolean waits(Order order, int tries) {
        Thread request = start(order, tries);
        while (request.isAlive()) {
            if (request.getState() == Thread.State.TIMED_WAITING) {
                request.interrupt();
                while (request.isAlive()) {
                    Thread.yield();
                }
                return true;
            }
            Thread.yield();
        }
        return false;
    }

    private static Thread start(Order order, int tries) {
        Thread request = new Thread(() -> {
            try (Turns turns = new Turns(order)) {
                for (int i = 0; i < tries; i++) {
                    turns.beforeTry();
                }
            }
        });
        request.start();
        return request;
    }
}
