package purser.web.pages.admin;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import purser.ledger.grouping.GroupedRequests;
import purser.ledger.grouping.SharedTransfers;
import purser.txpolicy.Trace;
import purser.txpolicy.TracedCall;
import purser.txpolicy.Traces;
import purser.txpolicy.TransactionOutcome;
import purser.web.pages.support.Link;

/** A trace laid out for drawing. */
public record Timeline(Trace trace) {

    /** Start and width are percentages of the request's time. */
    public record Bar(TracedCall call, List<Integer> indents, double start, double width, boolean firstOfRetry) {}

    /** A transaction, by the call that began it and the one that doomed it. */
    public record Span(TracedCall root, @Nullable TracedCall doomedBy) {}

    private static final double THINNEST = 0.6;

    public List<Bar> bars() {
        double whole = Math.max(1, trace.duration().toNanos());
        List<Bar> bars = new ArrayList<>();
        int retries = 0;
        for (TracedCall call : trace.calls()) {
            double width = Math.max(THINNEST, 100 * (call.duration().toNanos() / whole));
            double start = Math.min(100 - width, 100 * (call.offset().toNanos() / whole));
            bars.add(new Bar(
                    call, IntStream.range(0, call.depth()).boxed().toList(), start, width, call.retries() > retries));
            retries = call.retries();
        }
        return bars;
    }

    public List<Span> transactions() {
        return trace.calls().stream()
                .filter(call -> call.transaction() > 0)
                .collect(Collectors.groupingBy(TracedCall::transaction, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(calls -> new Span(
                        calls.get(0),
                        calls.stream()
                                .filter(TracedCall::markedRollback)
                                .findFirst()
                                .orElse(null)))
                .toList();
    }

    public boolean shared() {
        return trace.notes().containsKey(GroupedRequests.SHARED);
    }

    /** One request runs a shared transaction for all, while the others wait. */
    public boolean ranIt() {
        return ranTheTransaction(trace);
    }

    /** The trace that has the shared transaction's calls, if it is another one and still kept. */
    public @Nullable Link runner() {
        return others().filter(Timeline::ranTheTransaction)
                .findFirst()
                .map(Timeline::link)
                .orElse(null);
    }

    /** The kept traces of the other requests that waited for the shared transaction. */
    public List<Link> companions() {
        return others().filter(other -> !ranTheTransaction(other))
                .map(Timeline::link)
                .toList();
    }

    private Stream<Trace> others() {
        String group = trace.notes().get(GroupedRequests.SHARED);
        return Traces.recent().stream()
                .filter(other -> group != null
                        && other.id() != trace.id()
                        && group.equals(other.notes().get(GroupedRequests.SHARED)));
    }

    private static Link link(Trace other) {
        return Link.to("trace " + other.id(), "admin/trace.xhtml", "id", other.id());
    }

    private static boolean ranTheTransaction(Trace member) {
        return member.calls().stream().anyMatch(call -> call.bean().equals(SharedTransfers.class.getSimpleName()));
    }

    public long committed() {
        return trace.transactions(TransactionOutcome.COMMITTED);
    }

    public long rolledBack() {
        return trace.transactions(TransactionOutcome.ROLLED_BACK);
    }

    public @Nullable String user() {
        return trace.notes().get("user");
    }

    /** The code with which the request was turned down, if it was. */
    public @Nullable String code() {
        return trace.notes().get("code");
    }
}
