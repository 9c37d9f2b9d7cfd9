package purser.tests.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import purser.txpolicy.IsolationConflictException;

/** Which level is in force, as the database tells it. */
interface LevelRules extends InWorkshop {
    @Test
    default void eachMethodRunsAtItsDeclaredLevel() {
        assertThat(bench().readUncommitted(tallies()::level)).isEqualTo("READ UNCOMMITTED");
        assertThat(bench().readCommitted(tallies()::level)).isEqualTo("READ COMMITTED");
        assertThat(bench().repeatableRead(tallies()::level)).isEqualTo("REPEATABLE READ");
        assertThat(bench().serializable(tallies()::level)).isEqualTo("SERIALIZABLE");
    }

    @Test
    default void parametersRankOverNameAndNameOverWildcard() {
        Gauge gauge = bean(Gauge.class);
        assertThat(gauge.unnamed()).isEqualTo("READ UNCOMMITTED");
        assertThat(gauge.level()).isEqualTo("REPEATABLE READ");
        assertThat(gauge.level(new int[0])).isEqualTo("SERIALIZABLE");
    }

    @Test
    default void remoteViewAndTimerHaveTheirOwnLevels() throws InterruptedException {
        RemoteGauge remote = lookUp("java:module/Gauge!" + RemoteGauge.class.getName(), RemoteGauge.class);
        assertThat(remote.level()).isEqualTo("SERIALIZABLE");
        bean(Gauge.class).setAlarm();
        assertThat(Gauge.RUNG.poll(20, TimeUnit.SECONDS)).isEqualTo("SERIALIZABLE");
    }

    @Test
    default void levelDoesNotReachTheConnectionsNextUser() {
        assertNextUsersGetTheDefault(bench().serializable(tallies()::session));
        assertNextUsersGetTheDefault(bench().readUncommitted(() -> {
            String session = tallies().session();
            markRollback();
            return session;
        }));
    }

    private void assertNextUsersGetTheDefault(String session) {
        Supplier<String> look = () -> tallies().session() + " " + tallies().level();
        // The pool hands its connections out in turn, and has at most 20.
        List<String> seen =
                Stream.generate(() -> bench().inherits(look)).limit(20).toList();
        assertThat(seen).contains(session + " READ COMMITTED").allMatch(user -> user.endsWith("READ COMMITTED"));
        assertThat(bench().outside(tallies()::level)).isEqualTo("READ COMMITTED");
    }

    @Test
    default void methodWithNoLevelInherits() {
        assertThat(bench().serializable(() -> bench().mandatory(tallies()::level)))
                .isEqualTo("SERIALIZABLE");
    }

    @Test
    default void requiresNewHasItsOwnLevelAndTheCallerKeepsItsOwn() {
        List<String> levels = bench().serializable(() -> List.of(
                tallies().level(),
                bench().apartRepeatableRead(tallies()::level),
                bench().apart(tallies()::level),
                tallies().level()));
        assertThat(levels).containsExactly("SERIALIZABLE", "REPEATABLE READ", "READ COMMITTED", "SERIALIZABLE");
    }

    @Test
    default void secondMethodAtTheSameLevelCommitsNothingEarly() {
        String tally = tallies().create();
        bench().serializable(() -> {
            tallies().add(tally, 1);
            bench().serializable(() -> tallies().add(tally, 1));
            return markRollback();
        });
        assertThat(tallies().read(tally)).isZero();
    }

    @Test
    default void anotherLevelInTheSameTransactionIsRefusedNamingBothMethodsAndLevels() {
        String tally = tallies().create();
        assertThatThrownBy(() -> bench().readCommitted(() -> tallies().add(tally, 1)
                        + bench().serializable(() -> tallies().add(tally, 1))))
                .isExactlyInstanceOf(IsolationConflictException.class)
                .hasMessageContainingAll(
                        "Workbench.serializable(Supplier) declares Serializable",
                        "runs at Read Committed, declared by Workbench.readCommitted(Supplier)");
        assertThat(tallies().read(tally)).isZero();
    }

    @Test
    default void levelDoesNotChangeOnceAMethodWithNoLevelHasWorked() {
        String tally = tallies().create();
        assertThatThrownBy(() -> bench().inherits(() -> tallies().add(tally, 1) + bench().serializable(() -> 0)))
                .isExactlyInstanceOf(IsolationConflictException.class)
                .hasMessageContainingAll(
                        "declares Serializable", "Read Committed, at which Workbench.inherits(Supplier) has begun");
        assertThat(tallies().read(tally)).isZero();
    }

    @Test
    default void callersUntouchedTransactionTakesTheFirstDeclaredLevel() throws Exception {
        assertThat(inCallersTransaction(() -> List.of(
                        bench().repeatableRead(tallies()::level), tallies().level())))
                .containsExactly("REPEATABLE READ", "REPEATABLE READ");
    }

    @Test
    default void callersWorkIsNeitherCommittedNorMovedToAnotherLevel() {
        String tally = tallies().create();
        assertThatThrownBy(() -> inCallersTransaction(() -> tallies().add(tally, 1) + bench().serializable(() -> 0)))
                .isExactlyInstanceOf(IsolationConflictException.class)
                .hasMessageContainingAll("declares Serializable", "Read Committed, at which its caller has begun");
        assertThat(tallies().read(tally)).isZero();
    }

    @Test
    default void callersWorkAtTheDeclaredLevelIsJoined() throws Exception {
        String tally = tallies().create();
        assertThat(inCallersTransaction(() -> {
                    tallies().add(tally, 1);
                    return bench().readCommitted(() -> tallies().read(tally));
                }))
                .isEqualTo(1);
        assertThat(tallies().read(tally)).isZero();
    }

    @Test
    default void supportsMethodAppliesItsLevelOnlyInATransaction() throws Exception {
        assertThat(bench().supportsSerializable(tallies()::level)).isEqualTo("READ COMMITTED");
        assertThat(inCallersTransaction(() -> bench().supportsSerializable(tallies()::level)))
                .isEqualTo("SERIALIZABLE");
    }
}
