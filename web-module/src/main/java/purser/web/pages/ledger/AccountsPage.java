package purser.web.pages.ledger;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import purser.core.Money;
import purser.core.NormalBalance;
import purser.core.Page;
import purser.ledger.accounts.AccountFilter;
import purser.ledger.accounts.AccountLookup;
import purser.ledger.accounts.AccountType;
import purser.ledger.accounts.AccountView;
import purser.ledger.accounts.Accounts;
import purser.ledger.accounts.NewAccount;
import purser.web.pages.support.Address;
import purser.web.pages.support.Caution;
import purser.web.pages.support.Field;
import purser.web.pages.support.Form;
import purser.web.pages.support.Screen;

@Model
public class AccountsPage implements Screen<Page<AccountView>> {

    enum Only {
        FROZEN,
        UNTYPED
    }

    @EJB
    private AccountLookup lookup;

    @EJB
    private Accounts accounts;

    @Inject
    private Address address;

    @Inject
    private Form form;

    @Inject
    private Caution caution;

    @Override
    public Page<AccountView> show() {
        Only only = address.choice("only", Only.class);
        return lookup.list(
                new AccountFilter(
                        address.text("q"),
                        address.choice("type", AccountType.class),
                        only == Only.UNTYPED,
                        only == Only.FROZEN),
                address.page());
    }

    public void open() {
        form.submit(() -> {
            String currency = Money.checkCurrency(form.text("currency").toUpperCase(Locale.ROOT));
            Field type = form.field("type");
            Field limit = form.field("overdraftLimit");
            AccountType chosen = type.isBlank() ? null : type.choice(AccountType.class);
            Field side = form.field("normalBalance");
            NewAccount order = new NewAccount(
                    form.text("code"),
                    form.text("name"),
                    currency,
                    form.field("allowNegative").isChecked(),
                    form.field("tradingEnabled").isChecked(),
                    chosen,
                    limit.isBlank() ? null : limit.money(currency),
                    form.field("metadata").metadata(),
                    side.isBlank() ? suggestedSide(chosen) : side.choice(NormalBalance.class),
                    null);
            warnOfTwin(order.code());
            return AccountPage.at("The account is open.", form.run(order, () -> accounts.open(order)));
        });
    }

    private static NormalBalance suggestedSide(@Nullable AccountType type) {
        return type == null ? NormalBalance.DEBIT : type.usualSide();
    }

    private void warnOfTwin(String code) {
        List<String> namesakes = lookup.namesakes(code);
        if (!namesakes.isEmpty() && !namesakes.contains(code)) {
            caution.require(
                    "code",
                    Stream.of(String.join(" and ", namesakes) + " already exists, and " + code
                            + " would be another account that differs only in case."));
        }
    }
}
