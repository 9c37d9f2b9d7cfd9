package purser.web.pages.trading;

import jakarta.ejb.EJB;
import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import purser.core.Money;
import purser.core.Page;
import purser.trading.Side;
import purser.trading.TradeFilter;
import purser.trading.TradeLookup;
import purser.trading.TradeOrder;
import purser.trading.TradeView;
import purser.trading.Trades;
import purser.trading.VolumeEstimate;
import purser.web.pages.support.Address;
import purser.web.pages.support.Done;
import purser.web.pages.support.Form;
import purser.web.pages.support.Screen;
import purser.web.pages.support.Sentences;

@Model
public class TradesPage implements Screen<TradesPage.Shown> {

    public record Shown(Page<TradeView> trades, VolumeEstimate today) {}

    @EJB
    private TradeLookup lookup;

    @EJB
    private Trades trades;

    @Inject
    private Address address;

    @Inject
    private Form form;

    @Override
    public Shown show() {
        TradeFilter filter = new TradeFilter(
                address.text("account"), address.text("symbol"), address.choice("side", Side.class), address.period());
        return new Shown(lookup.list(filter, address.page()), trades.estimateToday());
    }

    public void place() {
        form.submit(() -> {
            TradeOrder order = new TradeOrder(
                    form.text("account"),
                    form.text("counterparty"),
                    form.field("side").choice(Side.class),
                    form.text("symbol"),
                    form.field("shares").whole(),
                    form.field("price").price());
            TradeView trade = form.once(order, TradeView.class, key -> trades.place(order, key));
            return new Done(
                    "Trade " + trade.id() + " is settled for "
                            + Sentences.printed(new Money(trade.amount(), trade.currency()) + "."),
                    "/trades.xhtml?account=" + trade.account());
        });
    }
}
