package purser.web.pages.reports;

import jakarta.ejb.EJB;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import purser.banking.lines.BankLookup;
import purser.banking.report.BankReports;
import purser.core.Refusal;
import purser.ledger.proposals.ProposalLookup;
import purser.load.Workload;
import purser.web.pages.support.Format;
import purser.web.pages.support.Link;

/** What may still have to be posted in a period, and could not be once it is closed. */
@RequestScoped
public class LooseEnds {
    @EJB
    private BankLookup banks;

    @EJB
    private BankReports reports;

    @EJB
    private ProposalLookup proposals;

    @Inject
    private Format format;

    public List<Link> through(LocalDate day) throws Refusal {
        List<Link> open = new ArrayList<>();
        for (BankLookup.Covered bank : banks.accounts()) {
            if (!bank.firstDay().isAfter(day)
                    && !Workload.REPORT
                            .run(() -> reports.report(bank.account(), day, 0))
                            .reconciled()) {
                String text = bank.account() + " is not reconciled with the bank through " + day;
                open.add(Link.to(text, "bank-report.xhtml", "account", bank.account(), "through", day));
            }
        }
        long pending = proposals.pendingThrough(day);
        if (pending > 0) {
            String text = format.count(pending, "pending proposal") + " dated through " + day
                    + " cannot be approved once that day is closed";
            open.add(Link.to(text, "proposals.xhtml", "state", "pending"));
        }
        return open;
    }
}
