package purser.ledger.proposals;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import purser.access.Callers;
import purser.core.Page;
import purser.core.PageRequest;
import purser.core.Roles;
import purser.ledger.journal.ShortPages;
import purser.storage.Select;

@Stateless
@RolesAllowed({Roles.VIEWER, Roles.OPERATOR, Roles.ADMIN})
public class ProposalLookup {

    private record Size(long id, int legs) {}

    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    @Inject
    private Callers callers;

    @Resource
    private SessionContext context;

    public Optional<ProposalView> find(long id) {
        return views(sizes().where("p.id = ?", id).list()).stream().findFirst();
    }

    public Optional<ProposalView> postedAs(long transferId) {
        return views(sizes().where("p.transferId = ?", transferId).list()).stream()
                .findFirst();
    }

    /** Newest first. */
    public Page<ProposalView> list(@Nullable ProposalState state, PageRequest page) {
        Page<Size> found = sizes().whereGiven("p.state = ?", state)
                .whereGiven("p.id < ?", page.afterId())
                .orderBy("p.id desc")
                .page(page, Size::id);
        Page<Size> fitting =
                found.endingAfter(ShortPages.of(found.items(), Size::legs).size(), Size::id);
        return new Page<>(views(fitting.items()), fitting.next());
    }

    /** How many wait for approval with a date on or before this day. */
    public long pendingThrough(LocalDate day) {
        return visible(Long.class, "select count(p) from Proposal p")
                .where("p.state = ? and p.date <= ?", ProposalState.PENDING, day)
                .list()
                .get(0);
    }

    private Select<Size> sizes() {
        return visible(Size.class, "select p.id, size(p.legs) from Proposal p");
    }

    private <T> Select<T> visible(Class<T> type, String select) {
        return new Select<>(entities, type, select)
                .visibleTo(
                        callers.of(context),
                        "exists (select 1 from Proposal v join v.legs l where v.id = p.id and ({l.payer} or {l.payee}))");
    }

    private List<ProposalView> views(List<Size> found) {
        return new Select<>(entities, Proposal.class, "select p from Proposal p join fetch p.legs")
                .whereIn("p.id", found.stream().map(Size::id).toList()).orderBy("p.id desc").list().stream()
                        .distinct()
                        .map(Proposal::view)
                        .toList();
    }
}
