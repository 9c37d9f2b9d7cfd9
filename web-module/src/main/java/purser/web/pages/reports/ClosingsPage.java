package purser.web.pages.reports;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import purser.core.Check;
import purser.core.Days;
import purser.core.Page;
import purser.core.PageRequest;
import purser.core.Refusal;
import purser.ledger.closings.ClosingLookup;
import purser.ledger.closings.ClosingOrder;
import purser.ledger.closings.ClosingView;
import purser.ledger.closings.Closings;
import purser.ledger.closings.ReopeningOrder;
import purser.web.pages.support.Address;
import purser.web.pages.support.Caution;
import purser.web.pages.support.Done;
import purser.web.pages.support.Form;
import purser.web.pages.support.Link;
import purser.web.pages.support.Periods;
import purser.web.pages.support.Screen;

@Model
public class ClosingsPage implements Screen<ClosingsPage.Shown> {

    /** The proposal is the end of last month, unless that is closed already. The loose ends are those through the checked day. */
    public record Shown(
            Page<ClosingView> closings,
            @Nullable ClosingView latest,
            @Nullable LocalDate proposal,
            LocalDate checked,
            List<Link> looseEnds) {}

    private static final String HERE = "/closings.xhtml";

    private @Nullable LocalDate questioned;

    @EJB
    private ClosingLookup lookup;

    @EJB
    private Closings closings;

    @Inject
    private LooseEnds looseEnds;

    @Inject
    private Address address;

    @Inject
    private Form form;

    @Inject
    private Caution caution;

    @Inject
    private Periods periods;

    @Override
    public Shown show() throws Refusal {
        ClosingView latest = latest();
        LocalDate monthEnd = periods.getEndOfLastMonth();
        LocalDate checked = questioned == null ? monthEnd : questioned;
        boolean due = latest == null || latest.through().isBefore(monthEnd);
        return new Shown(
                lookup.list(address.page()), latest, due ? monthEnd : null, checked, looseEnds.through(checked));
    }

    public void close() {
        form.submit(() -> {
            ClosingOrder order =
                    new ClosingOrder(Days.bookable("date", form.field("date").date()));
            warnOfLooseEnds(order.through());
            form.run(order, () -> closings.close(order));
            return new Done("The books are closed through " + order.through() + ".", HERE);
        });
    }

    /** The form names the closing that its page showed, so an older page cannot reopen another. */
    public void reopen() {
        form.submit(() -> {
            ReopeningOrder order =
                    new ReopeningOrder(Days.parse("closing", Check.present("closing", address.text("closing"))));
            form.run(order, () -> closings.reopen(order));
            return new Done("The closing through " + order.through() + " is reopened.", HERE);
        });
    }

    private void warnOfLooseEnds(LocalDate day) throws Refusal {
        ClosingView latest = latest();
        boolean closable = day.isBefore(periods.getToday()) && (latest == null || day.isAfter(latest.through()));
        if (closable && !looseEnds.through(day).isEmpty()) {
            questioned = day;
            caution.require("date", Stream.of("Some work is still open through " + day + ", as this page lists."));
        }
    }

    private @Nullable ClosingView latest() {
        return lookup.list(PageRequest.first(1)).items().stream().findFirst().orElse(null);
    }
}
