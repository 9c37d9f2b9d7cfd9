package purser.web.pages.bank;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import purser.banking.lines.BankFileView;
import purser.banking.lines.BankLookup;
import purser.core.Check;
import purser.core.Page;
import purser.web.pages.support.Address;
import purser.web.pages.support.Screen;

@Model
public class BankFilesPage implements Screen<Page<BankFileView>> {
    @EJB
    private BankLookup lookup;

    @Inject
    private Address address;

    @Override
    public Page<BankFileView> show() {
        return lookup.files(Check.code("account", address.text("account")), address.page());
    }
}
