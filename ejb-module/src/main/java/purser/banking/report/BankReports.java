package purser.banking.report;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import purser.banking.lines.BankBalances;
import purser.banking.lines.BankLineStore;
import purser.banking.lines.Item;
import purser.banking.matching.BookItemStore;
import purser.banking.matching.MatchStore;
import purser.banking.report.BankReport.OpeningDifference;
import purser.core.Check;
import purser.core.Dates;
import purser.core.LedgerClock;
import purser.core.Money;
import purser.core.Refusal;
import purser.core.Roles;
import purser.ledger.accounts.AccountStore;
import purser.ledger.accounts.AccountView;
import purser.ledger.exports.Export;
import purser.ledger.exports.Table;
import purser.ledger.files.ImportLimits;
import purser.ledger.reports.BalanceStore;

@Stateless
@RolesAllowed({Roles.VIEWER, Roles.OPERATOR, Roles.ADMIN})
public class BankReports {
    private record Row(
            String kind, @Nullable Item item, @Nullable BigDecimal amount, String text) {
        static Row of(String kind, Item item) {
            return new Row(kind, item, item.amount(), item.text());
        }

        @Nullable
        Object part(Function<Item, @Nullable Object> part) {
            return item == null ? null : part.apply(item);
        }
    }

    /** The balance that the bank's lines start from, and the transfers that it does and does not stand for. */
    private record Start(
            BigDecimal balance, CutOff cutOff, @Nullable OpeningDifference difference) {}

    private static final Table<Row> CSV = new Table<Row>()
            .column("row", Row::kind)
            .column("id", row -> row.part(Item::id))
            .column("date", row -> row.part(Item::date))
            .column("amount", Row::amount)
            .column("text", Row::text)
            .column("reference", row -> row.part(Item::reference))
            .column("counterparty", row -> row.part(Item::counterparty));

    @EJB
    private AccountStore accounts;

    @EJB
    private BalanceStore balances;

    @EJB
    private BankLineStore lines;

    @EJB
    private BookItemStore books;

    @EJB
    private MatchStore matches;

    @Inject
    private LedgerClock clock;

    /** Through today unless a day is given. It lists at most so many items of each side, and counts them all. */
    public BankReport report(String account, @Nullable LocalDate through, int mostListed) throws Refusal {
        return compare(
                account,
                currencyOf(account),
                through,
                new Tally(mostListed, item -> {}),
                new Tally(mostListed, item -> {}));
    }

    /** Every item, and then the sums. */
    public Export export(String account, @Nullable LocalDate through) throws Refusal {
        String currency = currencyOf(account);
        return CSV.write(out -> {
            BankReport report = compare(
                    account,
                    currency,
                    through,
                    new Tally(0, line -> out.accept(Row.of("line", line))),
                    new Tally(0, transfer -> out.accept(Row.of("transfer", transfer))));
            String about = account + " in " + currency + " through " + report.through();
            out.accept(new Row("bankBalance", null, report.bankBalance(), about));
            out.accept(new Row("unmatchedLines", null, report.unmatchedLineTotal(), about));
            out.accept(new Row("bookBalance", null, report.bookBalance(), about));
            out.accept(new Row("unmatchedTransfers", null, report.unmatchedTransferTotal(), about));
            out.accept(new Row("unexplained", null, report.unexplained(), about));
            report.notes().forEach(note -> out.accept(new Row("note", null, null, note)));
        });
    }

    private String currencyOf(String account) throws Refusal {
        AccountView found =
                accounts.termsOf(Set.of(Check.code("account", account))).get(account);
        if (found == null) {
            throw Refusal.notFound("account", account);
        }
        return found.currency();
    }

    private BankReport compare(
            String account, String currency, @Nullable LocalDate through, Tally atBank, Tally inBooks) {
        LocalDate day = Objects.requireNonNullElseGet(through, clock::today);
        BankBalances bank = lines.balances(account);
        LocalDate first = bank.firstDay().orElse(null);
        BigDecimal bookBalance = Money.scaled(balances.balanceThrough(account, day), currency);
        List<String> notes = new ArrayList<>();
        BigDecimal bankBalance = null;
        BigDecimal unexplained = null;
        OpeningDifference opening = null;
        if (first == null || day.isBefore(first.minusDays(1))) {
            notes.add(
                    first == null
                            ? "The account has no bank statement yet."
                            : "The first statement begins on " + first + ".");
        } else {
            Start start = start(account, currency, first, bank, notes);
            opening = start.difference();
            lines.eachOutstanding(account, day, atBank);
            start.cutOff().outstanding().stream()
                    .filter(item -> !item.date().isAfter(day))
                    .forEach(inBooks);
            books.eachOutstanding(account, first, day, item -> {
                if (!start.cutOff().included().contains(item)) {
                    inBooks.accept(item);
                }
            });
            atBank.finish();
            inBooks.finish();
            bankBalance = Money.scaled(bank.through(day, start.balance()), currency);
            unexplained =
                    bankBalance.subtract(atBank.total()).subtract(bookBalance).add(inBooks.total());
            bank.gaps().stream()
                    .filter(gap -> gap.before().lastDay().isBefore(day))
                    .limit(ImportLimits.MAX_NOTICES)
                    .forEach(gap -> notes.add(gap.sentence(currency)));
        }
        Optional<LocalDate> endsEarlier = bank.lastDay().filter(day::isAfter);
        endsEarlier.ifPresent(last -> notes.add("The statements end on " + last + "."));
        boolean reconciled = unexplained != null
                && unexplained.signum() == 0
                && endsEarlier.isEmpty()
                && lines.allMatchedThrough(account, day);
        return new BankReport(
                account,
                currency,
                day,
                bankBalance,
                bookBalance,
                atBank.first(),
                atBank.count(),
                Money.scaled(atBank.total(), currency),
                inBooks.first(),
                inBooks.count(),
                Money.scaled(inBooks.total(), currency),
                unexplained,
                reconciled,
                matches.openingMatches(account),
                notes,
                opening);
    }

    private Start start(String account, String currency, LocalDate first, BankBalances bank, List<String> notes) {
        BigDecimal inBooks = books.unmatchedBefore(account, first).add(matches.matchedWithOpening(account));
        if (bank.opening().isEmpty()) {
            notes.add("No statement has a balance, so the bank's is taken to start from the books' "
                    + new Money(inBooks, currency) + ". A missing line would not show as unexplained.");
        }
        BigDecimal atBank = bank.opening().orElse(inBooks);
        if (atBank.compareTo(inBooks) == 0) {
            return new Start(atBank, CutOff.BY_DATE, null);
        }
        List<Item> near = books.unmatched(
                account, new Dates(first.minusDays(CutOff.DAYS_BEFORE), first.plusDays(CutOff.DAYS_AFTER)));
        Optional<CutOff> cutOff = CutOff.explaining(atBank.subtract(inBooks), first, near);
        notes.add(
                "Before " + first + " the bank had " + new Money(atBank, currency) + " and the books "
                        + new Money(inBooks, currency) + ". "
                        + cutOff.map(CutOff::sentence)
                                .orElse(
                                        "Post the difference on an earlier day, or match the transfers that make it up with the opening balance."));
        OpeningDifference difference =
                new OpeningDifference(first.minusDays(1), Money.scaled(atBank.subtract(inBooks), currency));
        return cutOff.map(cause -> new Start(atBank, cause, null))
                .orElseGet(() -> new Start(atBank, CutOff.BY_DATE, difference));
    }
}
