package purser.web.pages.ledger;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import purser.core.Refusal;
import purser.ledger.accounts.HoldView;
import purser.ledger.holds.AdjustmentOrder;
import purser.ledger.holds.CaptureOrder;
import purser.ledger.holds.HoldLookup;
import purser.ledger.holds.Holds;
import purser.ledger.holds.ReleaseOrder;
import purser.ledger.journal.TransferLookup;
import purser.ledger.journal.TransferView;
import purser.web.pages.support.Address;
import purser.web.pages.support.Done;
import purser.web.pages.support.Field;
import purser.web.pages.support.Form;
import purser.web.pages.support.Screen;

@Model
public class HoldPage implements Screen<HoldView> {

    /** A capture that no longer stands, and the transfer that took it back. */
    public record Reversed(TransferView capture, long by) {}

    private List<Reversed> reversed = List.of();

    @EJB
    private HoldLookup lookup;

    @EJB
    private TransferLookup transfers;

    @EJB
    private Holds holds;

    @Inject
    private Address address;

    @Inject
    private Form form;

    static Done at(String notice, HoldView hold) {
        return new Done(notice, "/hold.xhtml?id=" + hold.id());
    }

    @Override
    public HoldView show() throws Refusal {
        HoldView hold = hold();
        reversed = transfers.findAll(hold.captures()).values().stream()
                .sorted(Comparator.comparing(TransferView::id))
                .flatMap(capture -> standingReversal(capture).map(by -> new Reversed(capture, by)).stream())
                .toList();
        return hold;
    }

    public List<Reversed> getReversed() {
        return reversed;
    }

    public void capture() {
        form.submit(() -> {
            Field part = form.field("amount");
            CaptureOrder order = new CaptureOrder(
                    address.id(),
                    part.isBlank() ? null : part.money(hold().currency()),
                    form.field("keepRest").isChecked());
            return at(
                    order.keepRest() == null ? "The hold is captured." : "That part is captured.",
                    form.once(order, HoldView.class, key -> holds.capture(order, key)));
        });
    }

    public void adjust() {
        form.submit(() -> {
            form.alias("amount", "total");
            Field total = form.field("total");
            Field expiry = form.field("expiresAt");
            AdjustmentOrder order = new AdjustmentOrder(
                    address.id(),
                    total.isBlank() ? null : total.money(hold().currency()),
                    expiry.isBlank() ? null : expiry.utcTime());
            return at("The hold is adjusted.", form.once(order, HoldView.class, key -> holds.adjust(order, key)));
        });
    }

    public void release() {
        form.submit(() -> {
            ReleaseOrder order = new ReleaseOrder(address.id());
            return at("The hold is released.", form.once(order, HoldView.class, key -> holds.release(order, key)));
        });
    }

    private HoldView hold() throws Refusal {
        return lookup.find(address.id()).orElseThrow(() -> Refusal.notFound("hold", address.id()));
    }

    /** A reversal can be reversed in turn, which pays the money again. */
    private Optional<Long> standingReversal(TransferView payment) {
        Optional<TransferView> reversal = reversalOf(payment);
        Optional<TransferView> paidAgain = reversal.flatMap(this::reversalOf);
        return paidAgain.isPresent() ? standingReversal(paidAgain.get()) : reversal.map(TransferView::id);
    }

    private Optional<TransferView> reversalOf(TransferView transfer) {
        return Optional.ofNullable(transfer.reversedBy()).flatMap(transfers::find);
    }
}
