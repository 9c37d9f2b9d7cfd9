package purser.tests.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import purser.tests.booking.Voyage;
import purser.tests.ledger.Model.Move;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.Reply;
import purser.tests.trading.Trader;

/** Gives one seed's operations to both Purser and the model, and fails with the steps so far when they disagree. */
final class RandomOperations {
    private static final int CABINS = 3;

    private final Api api = Api.as("operator").keyed();
    private final Model model = new Model();
    private final Voyage voyage = Voyage.of(CABINS);
    private final List<String> codes;
    private final Random random;
    private final List<String> steps = new ArrayList<>();
    private final Set<String> outcomes = new HashSet<>();

    private final Map<String, List<Move>> transfers = new LinkedHashMap<>();
    private final Set<String> reversed = new HashSet<>();
    private final List<String> holds = new ArrayList<>();
    private final List<String> bookings = new ArrayList<>();
    private final Map<String, Integer> cabinByLiveBooking = new HashMap<>();

    RandomOperations(long seed) {
        Accounts accounts = new Accounts();
        random = new Random(seed);
        steps.add("seed " + seed);
        codes = List.of(accounts.withOverdraft("EUR"), accounts.open("EUR"), accounts.open("EUR"), voyage.revenue());
        codes.subList(0, Model.REVENUE)
                .forEach(code -> api.patch("/accounts/" + code, Map.of("tradingEnabled", true))
                        .expect(200));
    }

    /** Gives the kinds of answer that occurred. */
    Set<String> run(int count) {
        List<Runnable> operations = List.of(
                this::transfer,
                this::transfer,
                this::reverse,
                this::hold,
                this::closeHold,
                this::trade,
                this::book,
                this::cancel,
                this::freeze);
        for (int step = 1; step <= count; step++) {
            operations.get(random.nextInt(operations.size())).run();
            if (step % 20 == 0 || step == count) {
                compareState();
            }
        }
        return outcomes;
    }

    private void transfer() {
        List<Move> legs =
                Stream.generate(this::move).limit(1 + random.nextInt(3)).toList();
        post("/transfers", Map.of("legs", legs.stream().map(this::json).toList()), model.transfer(legs))
                .ifPresent(id -> transfers.put(id, legs));
    }

    private void reverse() {
        recent(List.copyOf(transfers.keySet())).ifPresent(id -> {
            List<Move> back = transfers.get(id).stream().map(Move::back).toList();
            post(
                            "/transfers/" + id + "/reversal",
                            "",
                            reversed.contains(id) ? "already-reversed" : model.transfer(back))
                    .ifPresent(reversal -> {
                        reversed.add(id);
                        transfers.put(reversal, back);
                    });
        });
    }

    private void hold() {
        Move move = move();
        post("/holds", json(move), model.check(List.of(move))).ifPresent(id -> {
            holds.add(id);
            model.openHolds.put(id, move);
        });
    }

    private void closeHold() {
        recent(holds).ifPresent(id -> {
            int amount = 1 + random.nextInt(100);
            if (random.nextInt(3) == 0) {
                post("/holds/" + id + "/release", "", model.release(id));
            } else {
                post("/holds/" + id + "/capture", Map.of("amount", amount), model.capture(id, amount));
            }
        });
    }

    private void trade() {
        Move parties = move();
        int count = 1 + random.nextInt(5);
        int price = 1 + random.nextInt(20);
        boolean buys = random.nextBoolean();
        Trader trader = new Trader(codes.get(parties.from()), codes.get(parties.to()));
        post(
                "/trades",
                trader.order(buys ? "BUY" : "SELL", "ACME", count, String.valueOf(price)),
                model.trade(parties.from(), parties.to(), buys ? count : -count, price));
    }

    private void book() {
        int cabin = 1 + random.nextInt(CABINS);
        int guest = random.nextInt(Model.REVENUE);
        post("/bookings", voyage.order(cabin, codes.get(guest), ""), model.book(cabin, guest))
                .ifPresent(id -> {
                    bookings.add(id);
                    cabinByLiveBooking.put(id, cabin);
                });
    }

    private void cancel() {
        recent(bookings).ifPresent(id -> {
            Integer cabin = cabinByLiveBooking.get(id);
            post("/bookings/" + id + "/cancellation", "", cabin == null ? "already-cancelled" : model.cancel(cabin))
                    .ifPresent(cabinByLiveBooking::remove);
        });
    }

    private void freeze() {
        int account = random.nextInt(Model.ACCOUNTS);
        model.frozen[account] = random.nextInt(7) == 0;
        steps.add(codes.get(account) + " frozen: " + model.frozen[account]);
        api.patch("/accounts/" + codes.get(account), Map.of("frozen", model.frozen[account]))
                .expect(200);
    }

    private void compareState() {
        for (int account = 0; account < Model.ACCOUNTS; account++) {
            String code = codes.get(account);
            Reply view = api.get("/accounts/" + code);
            assertThat(List.of(view.field("balance"), view.field("available"), new Trader(code, "").shares("ACME")))
                    .as(() -> code + " after\n" + String.join("\n", steps))
                    .isEqualTo(List.of(
                            model.balance[account] + ".00", model.available(account) + ".00", model.shares[account]));
        }
        assertThat(voyage.freeCabins())
                .as(() -> String.join("\n", steps))
                .isEqualTo(IntStream.rangeClosed(1, CABINS)
                        .filter(cabin -> !model.guestByCabin.containsKey(cabin))
                        .mapToObj(String::valueOf)
                        .toList());
    }

    /** The id in a successful answer. */
    private Optional<String> post(String path, Object body, String expected) {
        Reply reply = api.post(path, body);
        steps.add(path + " " + body + " -> " + Replies.outcome(reply));
        outcomes.add(expected);
        assertThat(Replies.outcome(reply)).as(() -> String.join("\n", steps)).isEqualTo(expected);
        return reply.status() < 300 ? Optional.of(reply.field("id")) : Optional.empty();
    }

    private Move move() {
        int from = random.nextInt(Model.ACCOUNTS);
        return new Move(
                from, (from + 1 + random.nextInt(Model.ACCOUNTS - 1)) % Model.ACCOUNTS, 1 + random.nextInt(150));
    }

    private Map<String, Object> json(Move move) {
        return Map.of("from", codes.get(move.from()), "to", codes.get(move.to()), "amount", move.amount());
    }

    /** One of the last few, so that the same one comes up again. */
    private Optional<String> recent(List<String> ids) {
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of(ids.get(ids.size() - 1 - random.nextInt(Math.min(3, ids.size()))));
    }
}
