package purser.web.pages.admin;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import purser.ledger.journal.Transfers;
import purser.txpolicy.Attribute;
import purser.txpolicy.MethodPolicy;
import purser.txpolicy.Policies;
import purser.web.pages.support.Address;
import purser.web.pages.support.Screen;

@Model
public class PolicyPage implements Screen<List<MethodPolicy>> {

    @Inject
    private Address address;

    @Override
    public List<MethodPolicy> show() {
        String text = Objects.toString(address.text("q"), "").toLowerCase(Locale.ROOT);
        Attribute attribute = address.choice("attribute", Attribute.class);
        return Policies.of(Transfers.class).stream()
                .filter(method ->
                        method.qualifiedName().toLowerCase(Locale.ROOT).contains(text))
                .filter(method -> attribute == null || method.attribute() == attribute)
                .toList();
    }
}
