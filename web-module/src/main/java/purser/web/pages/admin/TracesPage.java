package purser.web.pages.admin;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import purser.txpolicy.Counters;
import purser.txpolicy.Trace;
import purser.txpolicy.Traces;
import purser.txpolicy.TransactionOutcome;
import purser.web.pages.support.Address;
import purser.web.pages.support.Done;
import purser.web.pages.support.Form;
import purser.web.pages.support.Screen;

@Model
public class TracesPage implements Screen<TracesPage.Shown> {

    public record Shown(boolean recording, List<Timeline> traces, long commits, long rollbacks, long retries) {}

    enum Only {
        TRANSACTIONS,
        ROLLBACKS,
        RETRIES;

        boolean matches(Trace trace) {
            return switch (this) {
                case TRANSACTIONS -> trace.calls().stream().anyMatch(call -> call.transaction() > 0);
                case ROLLBACKS -> trace.transactions(TransactionOutcome.ROLLED_BACK) > 0;
                case RETRIES -> trace.retries() > 0;
            };
        }
    }

    @Inject
    private Address address;

    @Inject
    private Form form;

    @Override
    public Shown show() {
        Only only = address.choice("only", Only.class);
        List<Timeline> traces = Traces.recent().stream()
                .filter(trace -> only == null || only.matches(trace))
                .map(Timeline::new)
                .toList();
        return new Shown(Traces.enabled(), traces, Counters.commits(), Counters.rollbacks(), Counters.retries());
    }

    public void record(boolean on) {
        form.apply(() -> {
            Traces.enable(on);
            return new Done(
                    on ? "This node records traces." : "This node has stopped recording traces.",
                    "/admin/traces.xhtml");
        });
    }
}
