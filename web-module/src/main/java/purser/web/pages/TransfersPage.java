package purser.web.pages;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import purser.core.Check;
import purser.core.InvalidRequest;
import purser.core.Page;
import purser.ledger.journal.Leg;
import purser.ledger.journal.TransferKind;
import purser.ledger.journal.TransferLookup;
import purser.ledger.journal.TransferOrder;
import purser.ledger.journal.TransferView;
import purser.ledger.journal.Transfers;
import purser.web.pages.support.Address;
import purser.web.pages.support.FieldError;
import purser.web.pages.support.Form;
import purser.web.pages.support.Screen;

@Model
public class TransfersPage implements Screen<Page<TransferView>> {

    private static final int MOST_LEGS = 50;

    @EJB
    private TransferLookup lookup;

    @EJB
    private Transfers transfers;

    @Inject
    private Address address;

    @Inject
    private Form form;

    @Override
    public Page<TransferView> show() {
        return lookup.list(address.choice("kind", TransferKind.class), address.text("reference"), address.page());
    }

    /** What ends each leg's field names: nothing, then 2, 3 and so on. */
    public List<String> getLegs() {
        int legs = Objects.requireNonNullElse(address.number("legs"), 1);
        Check.between("legs", legs, 1, MOST_LEGS);
        return IntStream.rangeClosed(1, legs)
                .mapToObj(leg -> leg == 1 ? "" : Integer.toString(leg))
                .toList();
    }

    public boolean isRoomForALeg() {
        return getLegs().size() < MOST_LEGS;
    }

    public void post() {
        form.submit(() -> {
            List<Leg> legs =
                    getLegs().stream().filter(this::filledIn).map(this::leg).toList();
            TransferOrder order = new TransferOrder(legs, form.text("memo"));
            return TransferPage.at(
                    "The transfer is posted.", form.once(order, TransferView.class, key -> transfers.post(order, key)));
        });
    }

    private boolean filledIn(String leg) {
        return Stream.of("from", "to", "amount")
                .anyMatch(name -> !form.field(name + leg).isBlank());
    }

    private Leg leg(String leg) {
        BigDecimal amount = form.field("amount" + leg).amount();
        try {
            return new Leg(form.text("from" + leg), form.text("to" + leg), amount);
        } catch (InvalidRequest invalid) {
            throw new FieldError(invalid.field() + leg, FieldError.besideItsLabel(invalid));
        }
    }
}
