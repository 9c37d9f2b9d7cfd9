package purser.web.pages.booking;

import purser.booking.fleet.CruiseView;
import purser.core.LedgerClock;

/** A cruise as a clerk sees it. */
public record Sailing(CruiseView cruise, Sales sales, long freeCabins) {

    public enum Sales {
        ON_SALE,
        SALES_CLOSED,
        DEPARTED
    }

    /** The API sells a cruise until its close of sales, however late. The pages stop offering it once it has left. */
    static Sailing of(CruiseView cruise, long freeCabins, LedgerClock clock) {
        Sales ahead = cruise.onSaleAt(clock.clock().instant()) ? Sales.ON_SALE : Sales.SALES_CLOSED;
        return new Sailing(cruise, cruise.hasLeft(clock.today()) ? Sales.DEPARTED : ahead, freeCabins);
    }

    public boolean offered() {
        return sales == Sales.ON_SALE;
    }
}
