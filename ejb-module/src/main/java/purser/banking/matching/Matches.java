package purser.banking.matching;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import purser.access.Callers;
import purser.audit.AuditStore;
import purser.banking.lines.BankLineStore;
import purser.banking.lines.BankLineView;
import purser.banking.lines.Item;
import purser.core.Dates;
import purser.core.Money;
import purser.core.Reason;
import purser.core.Refusal;
import purser.core.Roles;
import purser.ledger.accounts.AccountStore;
import purser.ledger.journal.Journal;
import purser.ledger.journal.Posting;
import purser.requests.AnswerStore;
import purser.requests.RequestKey;

/** Every method locks the bank account before it reads what is matched. The schema's keys stand behind that. */
@Stateless
@RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
public class Matches {
    @EJB
    private AccountStore accounts;

    @EJB
    private BankLineStore lines;

    @EJB
    private BookItemStore books;

    @EJB
    private MatchStore matches;

    @EJB
    private Journal journal;

    @EJB
    private AuditStore audit;

    @EJB
    private AnswerStore answers;

    @Inject
    private Callers callers;

    @Resource
    private SessionContext context;

    public MatchView match(MatchOrder order) throws Refusal {
        String currency = lock(order.account());
        Sides sides = new Sides(unmatchedLines(order.account(), order.lines()), unmatchedTransfers(order));
        Money atBank = new Money(Item.sum(sides.lines()), currency);
        Money inBooks = new Money(Item.sum(sides.transfers()), currency);
        if (!order.opening() && !atBank.equals(inBooks)) {
            throw new Refusal(
                    Reason.MATCH_UNBALANCED,
                    "The lines sum to " + atBank + ", but the transfers to " + inBooks + ".",
                    order.account());
        }
        MatchView match = matches.addAll(
                        order.account(), order.opening() ? MatchKind.OPENING : MatchKind.MANUAL, List.of(sides))
                .get(0);
        audit.done(order, "Made " + match.summary());
        return match;
    }

    /** A transfer that was posted from a line stays in the journal. */
    public MatchView undo(UnmatchOrder order) throws Refusal {
        MatchView match = matches.get(order.matchId());
        lines.lock(match.account());
        if (!matches.remove(match.id())) {
            throw Refusal.notFound("match", match.id());
        }
        audit.done(new Filed(order.action(), "Undid " + match.summary(), Set.of(match.account())));
        return match;
    }

    public MatchView post(LinePostingOrder order, RequestKey key) throws Refusal {
        BankLineView line = lines.get(order.lineId());
        Posting posting = order.posting(line);
        lock(line.account());
        List<Item> unmatched = unmatchedLines(line.account(), List.of(line.id()));
        long transfer = journal.post(callers.of(context), posting).id();
        Sides sides = new Sides(
                unmatched,
                List.of(new Item(transfer, line.date(), line.amount(), "", null, order.account(), null, null)));
        MatchView match =
                matches.addAll(line.account(), MatchKind.POSTED, List.of(sides)).get(0);
        audit.done(new Filed(order.action(), order.summary() + ", as " + match.summary(), posting.accounts()));
        return answers.keep(key, match);
    }

    public Acceptance acceptUnambiguous(AcceptanceOrder order) throws Refusal {
        lock(order.account());
        List<Item> open = lines.unmatched(order.account(), Dates.ALL);
        List<Sides> sure = new ArrayList<>();
        int suggested = 0;
        if (!open.isEmpty()) {
            Suggester suggester =
                    new Suggester(open, books.unmatched(order.account(), Suggester.around(open, Suggester.FAR_DAYS)));
            for (Item line : open) {
                List<Suggestion> found = suggester.suggest(line);
                suggested += found.isEmpty() ? 0 : 1;
                if (!found.isEmpty() && found.get(0).unambiguous()) {
                    sure.add(found.get(0).sides());
                }
            }
        }
        if (!order.dryRun() && !sure.isEmpty()) {
            audit.done(
                    order,
                    order.summary() + ": "
                            + MatchView.summary(matches.addAll(order.account(), MatchKind.SUGGESTED, sure)));
        }
        return new Acceptance(open.size(), suggested, sure.size(), order.dryRun());
    }

    /** Gives the account's currency. */
    private String lock(String account) throws Refusal {
        String currency = accounts.currencyOf(account);
        if (!lines.lock(account) || lines.firstDay(account).isEmpty()) {
            throw new Refusal(Reason.NO_STATEMENT, "Account " + account + " has no bank statement yet.", account);
        }
        return currency;
    }

    private List<Item> unmatchedLines(String account, List<Long> ids) throws Refusal {
        Map<Long, BankLineView> found =
                lines.findAll(ids).stream().collect(Collectors.toMap(BankLineView::id, line -> line));
        List<Item> items = new ArrayList<>();
        for (long id : ids) {
            BankLineView line = found.get(id);
            if (line == null || !line.account().equals(account)) {
                throw new Refusal(Reason.UNKNOWN_BANK_LINE, "Account " + account + " has no bank line " + id + ".");
            }
            if (line.matchId() != null) {
                throw alreadyMatched("Line " + id, line.matchId());
            }
            items.add(line.item());
        }
        return items;
    }

    private List<Item> unmatchedTransfers(MatchOrder order) throws Refusal {
        List<Item> items = books.unmatchedAmong(order.account(), order.transfers());
        Set<Long> found = Set.copyOf(Item.ids(items));
        for (long id : order.transfers()) {
            if (!found.contains(id)) {
                throw matches.matchOf(order.account(), id)
                        .map(match -> alreadyMatched("Transfer " + id, match))
                        .orElseGet(() -> new Refusal(
                                Reason.UNKNOWN_TRANSFER,
                                "No transfer " + id + " changes the balance of " + order.account() + "."));
            }
        }
        return items;
    }

    private static Refusal alreadyMatched(String thing, long match) {
        return new Refusal(Reason.ALREADY_MATCHED, thing + " is already in match " + match + ".");
    }
}
