package purser.web.pages.audit;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import purser.audit.AuditFilter;
import purser.audit.Outcome;
import purser.core.Dates;
import purser.core.Page;
import purser.web.pages.support.Address;
import purser.web.pages.support.Screen;

@Model
public class AuditPage implements Screen<Page<AuditLine>> {

    @Inject
    private AuditLines lines;

    @Inject
    private Address address;

    /** The page and its download have the same filters. */
    public static AuditFilter filter(Address address, Dates dates) {
        return new AuditFilter(
                address.text("account"),
                address.text("user"),
                address.text("action"),
                address.choice("outcome", Outcome.class),
                dates);
    }

    @Override
    public Page<AuditLine> show() {
        return lines.list(filter(address, address.dates()), address.page());
    }
}
