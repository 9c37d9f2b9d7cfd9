package purser.web.pages.audit;

import jakarta.ejb.EJB;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import purser.audit.AuditFilter;
import purser.audit.AuditLog;
import purser.audit.AuditLookup;
import purser.audit.AuditView;
import purser.core.Page;
import purser.core.PageRequest;
import purser.ledger.accounts.AccountLookup;
import purser.ledger.holds.HoldLookup;
import purser.txpolicy.Trace;
import purser.txpolicy.Traces;
import purser.web.pages.support.Layout;
import purser.web.pages.support.Link;

/** Reads audit records together with what their lines need: accounts, currencies and traces. */
@ApplicationScoped
public class AuditLines {

    @EJB
    private AuditLookup audit;

    @EJB
    private AccountLookup accounts;

    @EJB
    private HoldLookup holds;

    @Inject
    private Layout layout;

    public Page<AuditLine> list(AuditFilter filter, PageRequest page) {
        Page<AuditView> entries = audit.list(filter, page);
        Map<Long, List<String>> filed =
                audit.accountsOf(entries.map(AuditView::id).items());
        Map<String, String> known = accounts.currencies(
                filed.values().stream().flatMap(List::stream).collect(Collectors.toSet()));
        Map<String, Link> traces = layout.isAdmin() ? tracesByRecord() : Map.of();
        return entries.map(entry -> {
            List<String> codes = filed.getOrDefault(entry.id(), List.of());
            Map<String, String> currencies = new HashMap<>(known);
            currencies.keySet().retainAll(codes);
            if (currencies.isEmpty()) {
                AuditLine.holdOf(entry)
                        .flatMap(holds::find)
                        .ifPresent(hold -> currencies.put(hold.from(), hold.currency()));
            }
            return AuditLine.of(entry, codes, currencies, traces.get(Long.toString(entry.id())));
        });
    }

    /** A trace is only in the memory of the node that took its request, and only for a while. */
    private static Map<String, Link> tracesByRecord() {
        Map<String, Link> links = new HashMap<>();
        for (Trace trace : Traces.recent()) {
            Optional.ofNullable(trace.notes().get(AuditLog.TRACE_NOTE))
                    .ifPresent(record ->
                            links.put(record, Link.to("trace " + trace.id(), "admin/trace.xhtml", "id", trace.id())));
        }
        return links;
    }
}
