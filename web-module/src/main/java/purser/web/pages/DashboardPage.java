package purser.web.pages;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import purser.audit.AuditFilter;
import purser.audit.AuditLookup;
import purser.audit.AuditView;
import purser.audit.Outcome;
import purser.core.PageRequest;
import purser.core.Reason;
import purser.core.Refusal;
import purser.ledger.journal.TransferLookup;
import purser.ledger.journal.TransferView;
import purser.ledger.reconciliation.LastReconciliation;
import purser.ledger.reconciliation.ReconciliationLookup;
import purser.ledger.reports.CurrencyTotal;
import purser.ledger.reports.TotalsLookup;
import purser.ledger.reports.Volume;
import purser.web.pages.support.Done;
import purser.web.pages.support.Form;
import purser.web.pages.support.Screen;

@Model
public class DashboardPage implements Screen<DashboardPage.Shown> {

    public record Shown(
            List<CurrencyTotal> totals,
            List<Volume> volumes,
            List<TransferView> transfers,
            List<AuditView> refusals,
            @Nullable LastReconciliation reconciliation) {

        public Volume today(String currency) {
            return volumes.stream()
                    .filter(volume -> volume.currency().equals(currency))
                    .findFirst()
                    .orElse(new Volume(currency, 0, BigDecimal.ZERO));
        }
    }

    private static final PageRequest RECENT = PageRequest.first(7);

    @EJB
    private TotalsLookup totals;

    @EJB
    private TransferLookup transfers;

    @EJB
    private AuditLookup audit;

    @EJB
    private ReconciliationLookup reconciliations;

    @Inject
    private SampleLedger sample;

    @Inject
    private Form form;

    @Override
    public Shown show() {
        return new Shown(
                totals.byCurrency(),
                totals.today(),
                transfers.list(null, null, RECENT).items(),
                audit.list(new AuditFilter(null, null, null, Outcome.REFUSED), RECENT)
                        .items(),
                reconciliations.last().orElse(null));
    }

    public void loadSample() {
        form.submit(() -> {
            if (!totals.byCurrency().isEmpty()) {
                throw new Refusal(
                        Reason.CONFLICT,
                        "Sample data goes only into an empty ledger, because nothing posted can be removed.");
            }
            sample.load();
            return new Done("The sample is loaded. Its last trade was refused on purpose.", "/");
        });
    }
}
