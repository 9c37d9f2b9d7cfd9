package purser.web.pages.admin;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import purser.core.Reason;
import purser.core.Refusal;
import purser.txpolicy.Traces;
import purser.web.pages.support.Address;
import purser.web.pages.support.Screen;

@Model
public class TracePage implements Screen<Timeline> {

    @Inject
    private Address address;

    @Override
    public Timeline show() throws Refusal {
        return Traces.find(address.id())
                .map(Timeline::new)
                .orElseThrow(() -> new Refusal(
                        Reason.NOT_FOUND,
                        "This trace is no longer kept. Each node holds only its latest ones, in memory."));
    }
}
