package purser.web.pages.reports;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import purser.core.Refusal;
import purser.ledger.reconciliation.LastReconciliation;
import purser.ledger.reconciliation.Mismatch;
import purser.ledger.reconciliation.Reconciliation;
import purser.ledger.reconciliation.ReconciliationLookup;
import purser.load.Workload;
import purser.requests.Requests;
import purser.web.pages.support.Address;
import purser.web.pages.support.Screen;

@Model
public class ReconciliationPage implements Screen<ReconciliationPage.Shown> {

    public record Shown(@Nullable LastReconciliation last, List<Mismatch> mismatches) {}

    private List<Mismatch> found = List.of();

    @EJB
    private Requests requests;

    @EJB
    private Reconciliation reconciliation;

    @EJB
    private ReconciliationLookup lookup;

    @Inject
    private Address address;

    @Override
    public Shown show() {
        // A download of the journal that had wrong days comes back here, to have them marked.
        address.dates();
        return new Shown(lookup.last().orElse(null), found);
    }

    /** No redirect: the mismatches are not stored, and a second run does no harm. */
    public void reconcile() throws Refusal {
        found = Workload.REPORT
                .run(() -> requests.read(reconciliation::reconcile))
                .mismatches();
    }
}
