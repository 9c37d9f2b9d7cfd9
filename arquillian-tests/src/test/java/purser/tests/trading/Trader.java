package purser.tests.trading;

import java.util.Map;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.Database;
import purser.tests.support.Reply;

/** A euro account that may trade, with a broker of its own. */
public record Trader(String account, String broker) {

    public static Trader with(String funds) {
        Accounts accounts = new Accounts();
        String account = accounts.funded("EUR", funds);
        accounts.api()
                .patch("/accounts/" + account, Map.of("tradingEnabled", true))
                .expect(200);
        return new Trader(account, accounts.withOverdraft("EUR"));
    }

    public Map<String, Object> order(String side, String symbol, Object shares, String price) {
        return Map.of(
                "account",
                account,
                "counterparty",
                broker,
                "side",
                side,
                "symbol",
                symbol,
                "shares",
                shares,
                "price",
                price);
    }

    public Reply trade(String side, String symbol, Object shares, String price) {
        return Api.as("operator").keyed().post("/trades", order(side, symbol, shares, price));
    }

    /** The stored position. */
    public long shares(String symbol) {
        return Database.ledger()
                .number(
                        "select coalesce(max(shares), 0) from share_position where account = ? and symbol = ?",
                        account,
                        symbol);
    }
}
