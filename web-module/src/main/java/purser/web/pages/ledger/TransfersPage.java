package purser.web.pages.ledger;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import purser.core.Check;
import purser.core.InvalidRequest;
import purser.core.Page;
import purser.core.Refusal;
import purser.ledger.accounts.AccountLookup;
import purser.ledger.journal.Leg;
import purser.ledger.journal.TransferFilter;
import purser.ledger.journal.TransferKind;
import purser.ledger.journal.TransferLookup;
import purser.ledger.journal.TransferOrder;
import purser.ledger.journal.TransferView;
import purser.ledger.journal.Transfers;
import purser.ledger.proposals.ProposalOrder;
import purser.ledger.proposals.ProposalView;
import purser.ledger.proposals.Proposals;
import purser.web.pages.support.AccountHints;
import purser.web.pages.support.Address;
import purser.web.pages.support.Done;
import purser.web.pages.support.Field;
import purser.web.pages.support.FieldError;
import purser.web.pages.support.Form;
import purser.web.pages.support.Screen;

@Model
public class TransfersPage implements Screen<Page<TransferView>> {

    private interface Button {
        Done send(TransferOrder order) throws Refusal;
    }

    private static final int MOST_LEGS = 50;

    @EJB
    private TransferLookup lookup;

    @EJB
    private AccountLookup accounts;

    @EJB
    private Transfers transfers;

    @EJB
    private Proposals proposals;

    @Inject
    private Address address;

    @Inject
    private Form form;

    @Inject
    private AccountHints hints;

    @Override
    public Page<TransferView> show() {
        return filter(address.choice("kind", TransferKind.class))
                .map(filter -> lookup.search(filter, address.page()))
                .orElse(new Page<>(List.of(), null));
    }

    /** What ends each leg's field names: nothing, then 2, 3 and so on. */
    public List<String> getLegs() {
        return IntStream.rangeClosed(1, legCount())
                .mapToObj(leg -> leg == 1 ? "" : Integer.toString(leg))
                .toList();
    }

    public boolean isRoomForALeg() {
        return getLegs().size() < MOST_LEGS;
    }

    public void post() {
        submit(order -> TransferPage.at(
                "The transfer is posted.", form.once(order, TransferView.class, key -> transfers.post(order, key))));
    }

    public void propose() {
        submit(transfer -> {
            ProposalOrder order = new ProposalOrder(transfer);
            return ProposalPage.at(
                    "The funds are reserved until a second person decides.",
                    form.once(order, ProposalView.class, key -> proposals.propose(order, key)));
        });
    }

    private void submit(Button button) {
        form.submit(() -> {
            TypedLegs typed = new TypedLegs(form, accounts, getLegs());
            try {
                return button.send(order(typed.legs()));
            } catch (Refusal refusal) {
                typed.locate(refusal);
                throw refusal;
            }
        });
    }

    /** It is asked while the view is built, before the layout could do without a wrong number. */
    private int legCount() {
        try {
            int legs = Objects.requireNonNullElse(address.number("legs"), 1);
            Check.between("legs", legs, 1, MOST_LEGS);
            return legs;
        } catch (InvalidRequest invalid) {
            address.setAside(invalid, "One leg is shown.");
            return 1;
        }
    }

    private TransferOrder order(List<Leg> legs) {
        Field date = form.field("date");
        Field reference = form.field("reference");
        return new TransferOrder(
                legs,
                form.text("memo"),
                date.isBlank() ? null : date.date(),
                reference.isBlank() ? null : reference.stripped(),
                form.field("metadata").metadata());
    }

    /** A search that cannot be read finds nothing, and says why beside its fields. */
    private Optional<TransferFilter> filter(@Nullable TransferKind kind) {
        try {
            String account = address.text("account");
            if (account != null && hints.currencyOf(account) == null) {
                address.reject("account", "There is no account " + account + "." + hints.didYouMean(account));
                return Optional.empty();
            }
            return Optional.of(new TransferFilter(
                    kind,
                    address.text("reference"),
                    account,
                    address.text("q"),
                    address.dates(),
                    address.amount("min"),
                    address.amount("max"),
                    soughtMetadata(),
                    null,
                    address.amount("amount")));
        } catch (InvalidRequest | FieldError unreadable) {
            address.setAside(unreadable, "Nothing was searched.");
            return Optional.empty();
        }
    }

    private Map<String, String> soughtMetadata() {
        String key = address.text("label");
        String value = address.text("value");
        if (key == null && value != null) {
            throw new FieldError("label", "A metadata value needs its key.");
        }
        if (key != null && value == null) {
            address.reject("value", "Without a value, only transfers whose " + key + " is empty are found.");
        }
        return key == null ? Map.of() : Map.of(key, Objects.toString(value, ""));
    }
}
