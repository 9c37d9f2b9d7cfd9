package purser.web.pages;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.Locale;
import purser.core.Page;
import purser.ledger.accounts.AccountLookup;
import purser.ledger.accounts.AccountView;
import purser.ledger.accounts.Accounts;
import purser.ledger.accounts.NewAccount;
import purser.web.pages.support.Address;
import purser.web.pages.support.Form;
import purser.web.pages.support.Screen;

@Model
public class AccountsPage implements Screen<Page<AccountView>> {

    @EJB
    private AccountLookup lookup;

    @EJB
    private Accounts accounts;

    @Inject
    private Address address;

    @Inject
    private Form form;

    @Override
    public Page<AccountView> show() {
        return lookup.search(address.text("q"), address.page());
    }

    public void open() {
        form.submit(() -> {
            NewAccount order = new NewAccount(
                    form.text("code"),
                    form.text("name"),
                    form.text("currency").toUpperCase(Locale.ROOT),
                    form.field("allowNegative").isChecked(),
                    form.field("tradingEnabled").isChecked());
            return AccountPage.at("The account is open.", form.run(order, () -> accounts.open(order)));
        });
    }
}
