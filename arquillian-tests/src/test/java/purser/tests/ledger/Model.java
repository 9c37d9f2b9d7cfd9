package purser.tests.ledger;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Purser's rules in memory, in whole euros. Each operation gives the status or the code that the API should answer. */
final class Model {
    static final int ACCOUNTS = 4;
    static final int OVERDRAFT = 0;
    static final int REVENUE = 3;
    static final int FARE = 100;

    record Move(int from, int to, long amount) {
        Move back() {
            return new Move(to, from, amount);
        }
    }

    final long[] balance = new long[ACCOUNTS];
    final long[] shares = new long[ACCOUNTS];
    final boolean[] frozen = new boolean[ACCOUNTS];
    final Map<String, Move> openHolds = new HashMap<>();
    final Map<Integer, Integer> guestByCabin = new HashMap<>();

    long available(int account) {
        return balance[account]
                - openHolds.values().stream()
                        .filter(hold -> hold.from() == account)
                        .mapToLong(Move::amount)
                        .sum();
    }

    String transfer(List<Move> legs) {
        String outcome = check(legs);
        if (outcome.equals("201")) {
            for (Move leg : legs) {
                balance[leg.from()] -= leg.amount();
                balance[leg.to()] += leg.amount();
            }
        }
        return outcome;
    }

    String check(List<Move> legs) {
        long[] change = new long[ACCOUNTS];
        for (Move leg : legs) {
            if (frozen[leg.from()] || frozen[leg.to()]) {
                return "account-frozen";
            }
            change[leg.from()] -= leg.amount();
            change[leg.to()] += leg.amount();
        }
        return IntStream.range(0, ACCOUNTS)
                        .anyMatch(account -> account != OVERDRAFT && available(account) + change[account] < 0)
                ? "insufficient-funds"
                : "201";
    }

    String capture(String id, long amount) {
        Move hold = openHolds.remove(id);
        if (hold == null) {
            return "hold-closed";
        }
        String outcome =
                amount > hold.amount() ? "exceeds-hold" : transfer(List.of(new Move(hold.from(), hold.to(), amount)));
        if (outcome.equals("201")) {
            return "200";
        }
        openHolds.put(id, hold);
        return outcome;
    }

    String release(String id) {
        return openHolds.remove(id) == null ? "hold-closed" : "200";
    }

    /** A negative count sells. */
    String trade(int account, int counterparty, long count, long price) {
        if (account == REVENUE) {
            return "trading-not-enabled";
        }
        if (shares[account] + count < 0) {
            return "insufficient-shares";
        }
        Move payment = new Move(account, counterparty, Math.abs(count) * price);
        String outcome = transfer(List.of(count > 0 ? payment : payment.back()));
        shares[account] += outcome.equals("201") ? count : 0;
        return outcome;
    }

    String book(int cabin, int guest) {
        if (guestByCabin.containsKey(cabin)) {
            return "cabin-taken";
        }
        String outcome = transfer(List.of(new Move(guest, REVENUE, FARE)));
        if (outcome.equals("201")) {
            guestByCabin.put(cabin, guest);
        }
        return outcome;
    }

    String cancel(int cabin) {
        String outcome = transfer(List.of(new Move(REVENUE, guestByCabin.get(cabin), FARE)));
        if (outcome.equals("201")) {
            guestByCabin.remove(cabin);
            return "200";
        }
        return outcome;
    }
}
