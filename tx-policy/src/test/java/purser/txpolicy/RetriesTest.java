package purser.txpolicy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.ejb.EJBException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The loop's limits. RetryRules in arquillian-tests runs it against real conflicts. */
class RetriesTest {
    private final AtomicInteger tries = new AtomicInteger();
    private final Retries fiveTries = new Retries(5, Duration.ofHours(1), Duration.ZERO);

    @Test
    void conflictThatNeverClearsEndsAfterTheLastTry() {
        assertThatThrownBy(() -> fiveTries.repeat(() -> fail("40001")))
                .isInstanceOf(TryAgainException.class)
                .hasMessageContaining("tried 5 times");
        assertThat(tries).hasValue(5);
    }

    @Test
    void noTryStartsOnceTheTimeIsUp() {
        assertThatThrownBy(() -> new Retries(5, Duration.ZERO, Duration.ZERO).repeat(() -> fail("40P01")))
                .isInstanceOf(TryAgainException.class);
        assertThat(tries).hasValue(1);
    }

    @Test
    void nestedLoopsDoNotMultiplyTheTries() {
        assertThatThrownBy(() -> fiveTries.repeat(() -> fiveTries.repeat(() -> fail("40001"))))
                .isInstanceOf(TryAgainException.class);
        assertThat(tries).hasValue(5);
    }

    @Test
    void lostConnectionIsNotRetriedBecauseItMayHaveCommitted() {
        assertThatThrownBy(() -> fiveTries.repeat(() -> fail("08006"))).isInstanceOf(TryAgainException.class);
        assertThat(tries).hasValue(1);
    }

    @Test
    void otherFailuresPassUnchanged() {
        assertThatThrownBy(() -> fiveTries.repeat(() -> fail("23514"))).isExactlyInstanceOf(EJBException.class);
        SQLException checked = new SQLException("", "40001");
        assertThatThrownBy(() -> fiveTries.repeat(() -> {
                    tries.incrementAndGet();
                    throw checked;
                }))
                .isSameAs(checked);
        assertThat(tries).hasValue(2);
    }

    private int fail(String state) {
        tries.incrementAndGet();
        throw new EJBException(new SQLException("", state));
    }
}
