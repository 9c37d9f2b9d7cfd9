package purser.web.pages;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.Objects;
import purser.booking.mail.MailLookup;
import purser.booking.mail.MailState;
import purser.booking.mail.MailView;
import purser.core.Page;
import purser.web.pages.support.Address;
import purser.web.pages.support.Screen;

@Model
public class MailPage implements Screen<MailPage.Shown> {

    public record Shown(Page<MailView> mail, boolean serverConfigured) {}

    @EJB
    private MailLookup lookup;

    @Inject
    private Address address;

    @Override
    public Shown show() {
        MailState state = Objects.requireNonNullElse(address.choice("state", MailState.class), MailState.WAITING);
        return new Shown(lookup.list(state, address.page()), lookup.serverConfigured());
    }
}
