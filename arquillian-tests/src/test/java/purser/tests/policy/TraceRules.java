package purser.tests.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;
import static purser.txpolicy.Demarcation.BEGAN;
import static purser.txpolicy.Demarcation.JOINED;
import static purser.txpolicy.Demarcation.NONE;
import static purser.txpolicy.Demarcation.SUSPENDED;
import static purser.txpolicy.Demarcation.SUSPENDED_AND_BEGAN;
import static purser.txpolicy.TransactionOutcome.COMMITTED;
import static purser.txpolicy.TransactionOutcome.ROLLED_BACK;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import purser.txpolicy.Attribute;
import purser.txpolicy.Counters;
import purser.txpolicy.Isolation;
import purser.txpolicy.Retries;
import purser.txpolicy.Trace;
import purser.txpolicy.TracedCall;
import purser.txpolicy.Traces;

/** What traces and counters say about real transactions. */
interface TraceRules extends InWorkshop {
    @Test
    default void traceShowsARollbackAroundACommitAndWhoMarkedIt() throws Exception {
        long commits = Counters.commits();
        long rollbacks = Counters.rollbacks();
        Trace trace = traceOf(() -> bench().serializable(() -> {
            bench().apart(tallies()::create);
            bench().outside(() -> bench().outside(() -> 0));
            bench().mandatory(this::markRollback);
            return bench().inherits(() -> 0);
        }));
        assertThat(trace.calls())
                .extracting(
                        TracedCall::depth,
                        TracedCall::attribute,
                        TracedCall::demarcation,
                        TracedCall::transaction,
                        TracedCall::level,
                        TracedCall::markedRollback,
                        TracedCall::outcome)
                .containsExactly(
                        tuple(0, Attribute.REQUIRED, BEGAN, 1, Isolation.SERIALIZABLE, false, ROLLED_BACK),
                        tuple(1, Attribute.REQUIRES_NEW, SUSPENDED_AND_BEGAN, 2, null, false, COMMITTED),
                        tuple(1, Attribute.NOT_SUPPORTED, SUSPENDED, 0, null, false, null),
                        tuple(2, Attribute.NOT_SUPPORTED, NONE, 0, null, false, null),
                        tuple(1, Attribute.MANDATORY, JOINED, 1, Isolation.SERIALIZABLE, true, ROLLED_BACK),
                        tuple(1, Attribute.REQUIRED, JOINED, 1, Isolation.SERIALIZABLE, false, ROLLED_BACK));
        assertThat(Traces.find(trace.id())).contains(trace);
        assertThat(List.of(Counters.commits() - commits, Counters.rollbacks() - rollbacks))
                .containsExactly(1L, 1L);
    }

    @Test
    default void callerThatMarksRollbackBeforeACallKeepsTheBlame() throws Exception {
        assertThat(traceOf(() -> bench().inherits(() -> markRollback() && bench().mandatory(() -> true)))
                        .calls())
                .extracting(TracedCall::markedRollback)
                .containsExactly(true, false);
    }

    @Test
    default void traceNamesAnExceptionButNotItsMessage() throws Exception {
        Trace trace = traceOf(() ->
                catchThrowable(() -> bench().inherits(() -> bench().mandatory(() -> Integer.parseInt("secret")))));
        assertThat(trace.calls())
                .extracting(TracedCall::thrown, TracedCall::markedRollback)
                .containsExactly(
                        tuple("EJBTransactionRolledbackException", false), tuple("NumberFormatException", true));
        assertThat(trace.toString()).doesNotContain("secret");
    }

    @Test
    default void transactionBegunOutsideAnyBeanIsJoinedNotBegun() throws Exception {
        assertThat(traceOf(() -> inCallersTransaction(() -> bench().inherits(() -> 0)))
                        .calls())
                .extracting(TracedCall::demarcation, TracedCall::outcome)
                .containsExactly(tuple(JOINED, ROLLED_BACK));
    }

    @Test
    default void eachTryIsATransactionOfItsOwnInOneTrace() throws Exception {
        String tally = tallies().create();
        AtomicInteger tries = new AtomicInteger();
        Trace trace = traceOf(() ->
                Retries.run(() -> bench().serializable(() -> raise(tally, tries.incrementAndGet() == 1))));
        assertThat(trace.retries()).isEqualTo(1);
        assertThat(trace.calls())
                .filteredOn(call -> call.depth() == 0)
                .extracting(TracedCall::retries, TracedCall::transaction, TracedCall::outcome)
                .containsExactly(tuple(0, 1, ROLLED_BACK), tuple(1, 3, COMMITTED));
    }

    @Test
    default void historyAndTracesAreBounded() throws Exception {
        Trace big = traceOf(
                () -> IntStream.range(0, 250).map(i -> bench().outside(() -> i)).sum());
        assertThat(big.calls()).hasSize(200);
        assertThat(big.omittedCalls()).isEqualTo(50);
        IntStream.range(0, 200).forEach(i -> bench().outside(() -> i));
        assertThat(Traces.recent()).hasSize(200).allMatch(trace -> trace.label().equals("Workbench.outside(Supplier)"));
        assertThat(Traces.find(big.id())).isEmpty();
    }

    @Test
    default void timerThatRepeatsItselfKeepsOnePlaceInTheHistory() {
        for (int i = 0; i < 3; i++) {
            long before = traceIdNow();
            bean(Gauge.class).setAlarm();
            await(() -> rings().anyMatch(ring -> ring.id() > before && ring.transactions(COMMITTED) == 1));
        }
        Gauge.RUNG.clear();
        assertThat(rings()).hasSize(1);
    }

    @Test
    default void nothingIsKeptOfARequestWithoutBeansOrWhileTracingIsOff() {
        long before = traceIdNow();
        Traces.open("no bean").close();
        Traces.enable(false);
        try {
            assertThat(bench().serializable(tallies()::level)).isEqualTo("SERIALIZABLE");
        } finally {
            Traces.enable(true);
        }
        assertThat(traceIdNow()).isEqualTo(before + 1);
    }

    private long traceIdNow() {
        bench().outside(() -> 0);
        return Traces.recent().get(0).id();
    }

    private Stream<Trace> rings() {
        return Traces.recent().stream().filter(trace -> trace.label().equals("Gauge.ring()"));
    }

    private Trace traceOf(Callable<?> request) throws Exception {
        String label = UUID.randomUUID().toString();
        try (Traces.Scope scope = Traces.open("unnamed")) {
            request.call();
            scope.label(label);
        }
        return Traces.recent().stream()
                .filter(trace -> trace.label().equals(label))
                .findFirst()
                .orElseThrow();
    }
}
