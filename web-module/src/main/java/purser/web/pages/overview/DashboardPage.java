package purser.web.pages.overview;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import purser.audit.AuditFilter;
import purser.audit.Outcome;
import purser.core.Dates;
import purser.core.PageRequest;
import purser.core.Reason;
import purser.core.Refusal;
import purser.ledger.closings.ClosingLookup;
import purser.ledger.closings.ClosingView;
import purser.ledger.journal.TransferLookup;
import purser.ledger.journal.TransferView;
import purser.ledger.proposals.ProposalLookup;
import purser.ledger.proposals.ProposalState;
import purser.ledger.proposals.ProposalView;
import purser.ledger.reconciliation.LastReconciliation;
import purser.ledger.reconciliation.ReconciliationLookup;
import purser.ledger.reports.CurrencyTotal;
import purser.ledger.reports.TotalsLookup;
import purser.ledger.reports.TypeTotal;
import purser.ledger.reports.Volume;
import purser.load.Workload;
import purser.web.pages.audit.AuditLine;
import purser.web.pages.audit.AuditLines;
import purser.web.pages.sample.SampleLedger;
import purser.web.pages.support.Address;
import purser.web.pages.support.Done;
import purser.web.pages.support.Form;
import purser.web.pages.support.Link;
import purser.web.pages.support.Periods;
import purser.web.pages.support.Screen;

@Model
public class DashboardPage implements Screen<DashboardPage.Shown> {

    /** The figures are null in a ledger without accounts. */
    public record Shown(
            List<CurrencyTotal> currencies,
            @Nullable Figures figures,
            List<Link> attention,
            @Nullable ClosingView closing,
            @Nullable LastReconciliation reconciliation,
            List<ProposalView> proposals,
            List<TransferView> transfers,
            List<AuditLine> refusals) {}

    /** All in one currency. */
    public record Figures(CurrencyTotal total, List<TypeTotal> types, Volume today, MonthChart chart) {}

    private static final PageRequest RECENT = PageRequest.first(7);

    @EJB
    private TotalsLookup totals;

    @EJB
    private TransferLookup transfers;

    @EJB
    private ProposalLookup proposals;

    @Inject
    private AuditLines audit;

    @EJB
    private ReconciliationLookup reconciliations;

    @Inject
    private SampleLedger sample;

    @Inject
    private Form form;

    @EJB
    private ClosingLookup closings;

    @Inject
    private Attention attention;

    @Inject
    private Periods periods;

    @Inject
    private Address address;

    @Override
    public Shown show() {
        return Workload.SEARCH.run(this::summed);
    }

    private Shown summed() {
        List<CurrencyTotal> currencies = totals.byCurrency();
        List<TypeTotal> types = totals.byType();
        ClosingView closing =
                closings.list(PageRequest.first(1)).items().stream().findFirst().orElse(null);
        LastReconciliation checked = reconciliations.last().orElse(null);
        return new Shown(
                currencies,
                chosen(currencies).map(total -> figures(total, types)).orElse(null),
                attention.needed(types, checked, closing),
                closing,
                checked,
                proposals.list(ProposalState.PENDING, RECENT).items(),
                transfers.list(null, null, RECENT).items(),
                audit.list(new AuditFilter(null, null, null, Outcome.REFUSED), RECENT)
                        .items());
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

    /** The currency in the address, or else the one with the most accounts. */
    private Optional<CurrencyTotal> chosen(List<CurrencyTotal> currencies) {
        return currencies.stream()
                .filter(total -> total.currency().equals(address.text("currency")))
                .findFirst()
                .or(() -> currencies.stream().max(Comparator.comparingLong(CurrencyTotal::accounts)));
    }

    /** The chart ends where the books do, so that an imported year shows as well as the present one. */
    private Figures figures(CurrencyTotal total, List<TypeTotal> types) {
        String currency = total.currency();
        YearMonth first = YearMonth.from(totals.lastDate(Dates.ALL).orElseGet(periods::getToday))
                .minusMonths(MonthChart.MONTHS - 1);
        return new Figures(
                total,
                types.stream()
                        .filter(type -> type.currency().equals(currency))
                        .sorted(Comparator.comparing(TypeTotal::section))
                        .toList(),
                totals.today().stream()
                        .filter(volume -> volume.currency().equals(currency))
                        .findFirst()
                        .orElse(new Volume(currency, 0, BigDecimal.ZERO)),
                MonthChart.of(currency, first, totals.byMonth(currency, first.atDay(1))));
    }
}
