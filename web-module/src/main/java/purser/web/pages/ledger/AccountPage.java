package purser.web.pages.ledger;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import purser.core.Dates;
import purser.core.NormalBalance;
import purser.core.Reason;
import purser.core.Refusal;
import purser.ledger.accounts.AccountChange;
import purser.ledger.accounts.AccountLookup;
import purser.ledger.accounts.AccountType;
import purser.ledger.accounts.AccountView;
import purser.ledger.accounts.Accounts;
import purser.ledger.reports.Activity;
import purser.ledger.reports.BalancePoint;
import purser.ledger.reports.Statements;
import purser.load.Workload;
import purser.web.pages.support.AccountHints;
import purser.web.pages.support.Address;
import purser.web.pages.support.Done;
import purser.web.pages.support.Form;
import purser.web.pages.support.Link;
import purser.web.pages.support.Screen;

@Model
public class AccountPage implements Screen<AccountPage.Shown> {

    public record Shown(
            AccountView account,
            Dates dates,
            Activity statement,
            @Nullable BalanceChart chart,
            Link download) {}

    enum Start {
        OLDEST_FIRST
    }

    @EJB
    private AccountLookup lookup;

    @EJB
    private Accounts accounts;

    @EJB
    private Statements statements;

    @Inject
    private Address address;

    @Inject
    private Form form;

    @Inject
    private AccountHints hints;

    static Done at(String notice, AccountView account) {
        return new Done(notice, "/account.xhtml?code=" + account.code());
    }

    @Override
    public Shown show() throws Refusal {
        String code = address.code();
        Dates dates = address.dates();
        Integer rows = address.number("rows");
        if (lookup.find(code).isEmpty()) {
            throw new Refusal(Reason.NOT_FOUND, "There is no account " + code + "." + hints.didYouMean(code));
        }
        Activity statement = Workload.SEARCH.run(() -> statements.activity(
                code,
                dates,
                address.choice("order", Start.class) == null,
                rows == null ? address.page() : address.page(rows)));
        return new Shown(
                statement.account(),
                dates,
                statement,
                statement.history().isEmpty() ? null : chart(statement),
                Link.to(
                        "Download as CSV",
                        "download/statement.csv",
                        "code",
                        code,
                        "since",
                        dates.since(),
                        "through",
                        dates.through()));
    }

    public void rename() {
        form.apply(() ->
                change("The account is renamed.", new AccountChange(address.code(), form.text("name"), null, null)));
    }

    // Each setting has a form of its own, so that a stale page cannot undo a colleague's freeze in passing.
    public void freeze(boolean frozen) {
        form.apply(() -> change(
                frozen ? "The account is frozen." : "The account is no longer frozen.",
                new AccountChange(address.code(), null, frozen, null)));
    }

    public void allowTrading(boolean allowed) {
        form.apply(() -> change(
                allowed ? "The account may trade." : "The account may no longer trade.",
                new AccountChange(address.code(), null, null, allowed)));
    }

    public void allowNegative(boolean allowed) {
        form.apply(() -> change(
                allowed ? "The account may go negative." : "The account may no longer go negative.",
                new AccountChange(address.code(), null, null, null, allowed)));
    }

    public void setType() {
        form.apply(() -> changeTerms("The type is saved.", form.field("type").choice(AccountType.class), null, null));
    }

    public void limitOverdraft() {
        form.apply(() ->
                changeTerms("The overdraft limit is saved.", null, form.money("overdraftLimit", address.code()), null));
    }

    public void setSide() {
        form.apply(() ->
                changeGuards("The side is saved.", form.field("normalBalance").choice(NormalBalance.class), null));
    }

    public void setThreshold() {
        form.apply(() -> form.field("approvalAbove").isBlank()
                ? changeGuards("No payment needs approval now.", null, null)
                : changeGuards("The threshold is saved.", null, form.money("approvalAbove", address.code())));
    }

    public void replaceMetadata() {
        form.apply(() -> changeTerms(
                "The metadata is saved.", null, null, form.field("metadata").metadata()));
    }

    private static BalanceChart chart(Activity statement) {
        NormalBalance side = statement.account().normalBalance();
        return BalanceChart.of(
                side.owned(statement.opening()),
                statement.history().stream()
                        .map(day -> new BalancePoint(day.at(), side.owned(day.balance())))
                        .toList());
    }

    /** With neither a side nor a threshold, it removes the threshold. */
    private Done changeGuards(String notice, @Nullable NormalBalance side, @Nullable BigDecimal threshold)
            throws Refusal {
        return change(
                notice,
                new AccountChange(
                        address.code(),
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        side,
                        threshold,
                        side == null && threshold == null));
    }

    private Done changeTerms(
            String notice,
            @Nullable AccountType type,
            @Nullable BigDecimal limit,
            @Nullable Map<String, String> metadata)
            throws Refusal {
        return change(notice, new AccountChange(address.code(), null, null, null, null, type, limit, metadata));
    }

    private Done change(String notice, AccountChange change) throws Refusal {
        return at(notice, form.run(change, () -> accounts.change(change)));
    }
}
