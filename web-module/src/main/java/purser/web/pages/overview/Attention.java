package purser.web.pages.overview;

import jakarta.ejb.EJB;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import purser.banking.lines.BankLookup;
import purser.booking.mail.MailLookup;
import purser.booking.mail.MailState;
import purser.core.Dates;
import purser.core.PageRequest;
import purser.ledger.closings.ClosingView;
import purser.ledger.reconciliation.LastReconciliation;
import purser.ledger.reports.TotalsLookup;
import purser.ledger.reports.TypeTotal;
import purser.web.pages.support.Format;
import purser.web.pages.support.Layout;
import purser.web.pages.support.Link;
import purser.web.pages.support.Periods;

/** What a bookkeeper should look at, the gravest first. Each link leads to where it is put right. */
@RequestScoped
public class Attention {

    @EJB
    private TotalsLookup totals;

    @EJB
    private MailLookup mail;

    @EJB
    private BankLookup banks;

    @Inject
    private Periods periods;

    @Inject
    private Layout layout;

    @Inject
    private Format format;

    public List<Link> needed(
            List<TypeTotal> types, @Nullable LastReconciliation checked, @Nullable ClosingView closing) {
        List<Link> needed = new ArrayList<>();
        if (checked == null) {
            needed.add(Link.to("The balances have never been checked against the journal", "books.xhtml"));
        } else if (checked.mismatches() > 0) {
            needed.add(Link.to("The last reconciliation found the books unbalanced", "books.xhtml"));
        }
        if (layout.isOperator()
                && !mail.list(MailState.FAILED, PageRequest.first(1)).items().isEmpty()) {
            needed.add(Link.to("The mail server refused some confirmations", "mail.xhtml", "state", "failed"));
        }
        long unmatched = banks.accounts().stream()
                .mapToLong(BankLookup.Covered::unmatchedLines)
                .sum();
        if (unmatched > 0) {
            needed.add(Link.to(format.count(unmatched, "bank line") + " to match", "bank.xhtml"));
        }
        LocalDate monthEnd = periods.getEndOfLastMonth();
        if (totals.lastDate(new Dates(null, monthEnd))
                .filter(day -> closing == null || day.isAfter(closing.through()))
                .isPresent()) {
            needed.add(Link.to("The books are not closed through " + monthEnd, "closings.xhtml"));
        }
        long untyped = types.stream()
                .filter(total -> total.type() == null)
                .mapToLong(TypeTotal::accounts)
                .sum();
        if (untyped > 0) {
            needed.add(
                    Link.to(format.count(untyped, "account") + " without a type", "accounts.xhtml", "only", "untyped"));
        }
        long frozen = types.stream().mapToLong(TypeTotal::frozen).sum();
        if (frozen > 0) {
            needed.add(Link.to(format.count(frozen, "frozen account"), "accounts.xhtml", "only", "frozen"));
        }
        return needed;
    }
}
