package purser.web.pages.bank;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Objects;
import purser.banking.lines.BankLookup;
import purser.banking.report.BankReport;
import purser.banking.report.BankReports;
import purser.core.Check;
import purser.core.Refusal;
import purser.load.Workload;
import purser.web.pages.support.Address;
import purser.web.pages.support.Link;
import purser.web.pages.support.Screen;
import purser.web.pages.support.Sentences;

@Model
public class BankReportPage implements Screen<BankReport> {
    private static final int MOST_LISTED = 200;

    @EJB
    private BankReports reports;

    @EJB
    private BankLookup lookup;

    @Inject
    private Address address;

    /** Without a day it ends where the statements do, since no later day can be reconciled. */
    @Override
    public BankReport show() throws Refusal {
        String account = Check.code("account", address.text("account"));
        LocalDate asked = address.dates().through();
        LocalDate through = asked == null ? lookup.lastDay(account).orElse(null) : asked;
        return Workload.REPORT.run(() -> reports.report(account, through, MOST_LISTED));
    }

    public String printed(String note) {
        return Sentences.printed(note);
    }

    /** To the form for a transfer, with all but the other account filled in. */
    public Link openingPosting(BankReport report) {
        BankReport.OpeningDifference lacking = Objects.requireNonNull(report.openingDifference());
        return Link.to(
                "Post the opening balance",
                "new/transfer.xhtml",
                lacking.amount().signum() > 0 ? "to" : "from",
                report.account(),
                "amount",
                lacking.amount().abs().toPlainString(),
                "date",
                lacking.date(),
                "memo",
                "Opening balance");
    }
}
