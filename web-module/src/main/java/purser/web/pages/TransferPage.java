package purser.web.pages;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import purser.core.Refusal;
import purser.ledger.journal.ReversalOrder;
import purser.ledger.journal.TransferLookup;
import purser.ledger.journal.TransferView;
import purser.ledger.journal.Transfers;
import purser.web.pages.support.Address;
import purser.web.pages.support.Done;
import purser.web.pages.support.Form;
import purser.web.pages.support.Screen;

@Model
public class TransferPage implements Screen<TransferView> {

    @EJB
    private TransferLookup lookup;

    @EJB
    private Transfers transfers;

    @Inject
    private Address address;

    @Inject
    private Form form;

    static Done at(String notice, TransferView transfer) {
        return new Done(notice, "/transfer.xhtml?id=" + transfer.id());
    }

    @Override
    public TransferView show() throws Refusal {
        return lookup.find(address.id()).orElseThrow(() -> Refusal.notFound("transfer", address.id()));
    }

    public void reverse() {
        form.submit(() -> {
            ReversalOrder order = new ReversalOrder(address.id());
            return at(
                    "The reversal is posted.",
                    form.once(order, TransferView.class, key -> transfers.reverse(order, key)));
        });
    }
}
