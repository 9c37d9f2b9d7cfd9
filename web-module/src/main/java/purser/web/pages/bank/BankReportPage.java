package purser.web.pages.bank;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.time.LocalDate;
import purser.banking.report.BankReport;
import purser.banking.report.BankReports;
import purser.core.Check;
import purser.core.Refusal;
import purser.load.Workload;
import purser.web.pages.support.Address;
import purser.web.pages.support.Screen;

@Model
public class BankReportPage implements Screen<BankReport> {
    private static final int MOST_LISTED = 200;

    @EJB
    private BankReports reports;

    @Inject
    private Address address;

    @Override
    public BankReport show() throws Refusal {
        String account = Check.code("account", address.text("account"));
        LocalDate through = address.dates().through();
        return Workload.REPORT.run(() -> reports.report(account, through, MOST_LISTED));
    }
}
