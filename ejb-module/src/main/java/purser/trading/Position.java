package purser.trading;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import purser.core.Reason;
import purser.core.Refusal;

@Entity
@Table(name = "share_position")
public class Position {

    @Embeddable
    public record Key(String account, String symbol) {}

    @EmbeddedId
    private Key id;

    private long shares;

    @Version
    private long version;

    protected Position() {}

    Position(Key id) {
        this.id = id;
    }

    void apply(TradeOrder order) throws Refusal {
        if (order.side() == Side.BUY) {
            shares = Math.addExact(shares, order.shares());
        } else if (shares >= order.shares()) {
            shares -= order.shares();
        } else {
            throw new Refusal(
                    Reason.INSUFFICIENT_SHARES,
                    "Account " + id.account() + " holds " + shares + " " + id.symbol() + " but would sell "
                            + order.shares() + ".",
                    id.account());
        }
    }
}
