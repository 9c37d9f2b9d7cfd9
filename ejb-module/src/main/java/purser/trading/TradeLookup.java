package purser.trading;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import purser.core.Page;
import purser.core.PageRequest;
import purser.core.Roles;
import purser.core.Select;

@Stateless
@RolesAllowed({Roles.VIEWER, Roles.OPERATOR, Roles.ADMIN})
public class TradeLookup {

    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    public Optional<TradeView> find(long id) {
        return views().where("t.id = ?", id).first();
    }

    /** Newest first. */
    public Page<TradeView> list(TradeFilter filter, PageRequest page) {
        return views().where("t.account = ?", filter.account())
                .where("t.symbol = upper(?)", filter.symbol())
                .where("t.side = ?", filter.side())
                .where("t.placedAt >= ?", filter.period().from())
                .where("t.placedAt < ?", filter.period().to())
                .where("t.id < ?", page.afterId())
                .orderBy("t.id desc")
                .page(page, TradeView::id);
    }

    /** By account and symbol, without those sold down to nothing. */
    public Page<PositionView> positions(@Nullable String account, @Nullable String symbol, PageRequest page) {
        String afterAccount = page.afterPart(0, Function.identity());
        return new Select<>(entities, PositionView.class, "select p.id.account, p.id.symbol, p.shares from Position p")
                .where("p.shares > 0")
                .where("p.id.account = ?", account)
                .where("p.id.symbol = upper(?)", symbol)
                .where(
                        "p.id.account > ? or (p.id.account = ? and p.id.symbol > ?)",
                        afterAccount,
                        afterAccount,
                        page.afterPart(1, Function.identity()))
                .orderBy("p.id.account, p.id.symbol")
                .page(page, position -> PageRequest.key(position.account(), position.symbol()));
    }

    private Select<TradeView> views() {
        return new Select<>(
                entities,
                TradeView.class,
                "select t.id, '" + TradeView.SETTLED
                        + "', t.account, t.counterparty, t.side, t.symbol, t.shares, t.price,"
                        + " t.amount, t.currency, t.transferId, t.placedAt from Trade t");
    }
}
