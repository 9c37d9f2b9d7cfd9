package purser.banking.imports;

import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import purser.audit.AuditStore;
import purser.banking.lines.BankBalances;
import purser.banking.lines.BankFile;
import purser.banking.lines.BankFileStore;
import purser.banking.lines.BankFileView;
import purser.banking.lines.BankLine;
import purser.banking.lines.BankLineStore;
import purser.banking.lines.Item;
import purser.banking.lines.Span;
import purser.banking.matching.AutomaticMatches;
import purser.banking.matching.BookItemStore;
import purser.banking.matching.Filed;
import purser.banking.matching.MatchKind;
import purser.banking.matching.MatchStore;
import purser.banking.matching.MatchView;
import purser.core.Dates;
import purser.core.Reason;
import purser.core.Refusal;
import purser.core.Roles;
import purser.ledger.accounts.AccountStore;
import purser.ledger.files.Findings;
import purser.ledger.files.ParsedFile;
import purser.ledger.imports.ImportRefused;
import purser.ledger.journal.TransferStore;

/** Stores a file's lines and matches those that it safely can, or removes them again. It posts nothing. */
@Stateless
@RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
public class BankStatements {
    /** Without balances, only a long silence hints at a missing statement. */
    private static final int QUIET_DAYS = 21;

    @EJB
    private AccountStore accounts;

    @EJB
    private TransferStore transfers;

    @EJB
    private BankFileStore files;

    @EJB
    private BankLineStore lines;

    @EJB
    private BookItemStore books;

    @EJB
    private MatchStore matches;

    @EJB
    private AuditStore audit;

    @Resource
    private SessionContext context;

    /** A dry run does all the work, and rolls it back. */
    public StatementResult add(StatementOrder order) throws Refusal {
        String account = order.plan().account();
        String currency = accounts.currencyOf(account);
        lines.lockOrBegin(account);
        Map<Span, Long> stored = lines.statements(account);
        Findings findings = new Findings(order.file());
        StatementChecks.check(order, currency, stored.keySet(), findings);
        if (findings.hasErrors()) {
            throw new ImportRefused(
                    Reason.IMPORT_REFUSED, findings.with(List.of()).errors());
        }
        List<Arrival> arrivals = order.file().rows().stream()
                .flatMap(statement -> Arrival.of(statement, order.plan().numberOf(statement), currency).stream())
                .toList();
        List<Item> added = arrivals.isEmpty() ? List.of() : store(order, arrivals, stored, findings);
        noticeGaps(account, currency, arrivals, findings);
        List<MatchView> matched = matchByReference(account, added);
        if (order.dryRun()) {
            context.setRollbackOnly();
        } else {
            audit.done(order, order.summary() + ": " + added.size() + " added, " + MatchView.summary(matched));
        }
        ParsedFile<?> outcome = findings.with(List.of());
        return new StatementResult(
                added.size(),
                order.lines() - added.size(),
                matched.size(),
                order.dryRun(),
                outcome.notices(),
                outcome.noticeCount());
    }

    /** Takes back one import, unless a match or a later file rests on it. */
    public BankFileView remove(FileRemovalOrder order) throws Refusal {
        String account = files.get(order.fileId()).account();
        lines.lock(account);
        BankFileView file = files.get(order.fileId());
        if (file.matchedLines() > 0) {
            throw inUse(
                    file,
                    file.matchedLines() + " of its " + file.lines() + " lines "
                            + (file.matchedLines() == 1 ? "is" : "are") + " matched. Undo that first.");
        }
        Optional<BankFileView> later = files.latestThatNeeds(file.id());
        if (later.isPresent()) {
            throw inUse(file, later.get().summary() + " shares lines or a statement with it. Remove that first.");
        }
        Optional<LocalDate> began = lines.firstDay(account);
        files.remove(file.id());
        List<Long> opening = matches.openingMatches(account);
        if (!opening.isEmpty() && !began.equals(lines.firstDay(account))) {
            throw inUse(file, "match " + opening.get(0) + " rests on its opening balance. Undo that first.");
        }
        audit.done(new Filed(
                order.action(),
                "Removed " + file.lines() + " bank lines of " + account + " with " + file.summary(),
                Set.of(account)));
        return file;
    }

    private static Refusal inUse(BankFileView file, String cause) {
        return new Refusal(Reason.STATEMENT_IN_USE, "Bank " + file.summary() + " cannot be removed, because " + cause);
    }

    private List<Item> store(StatementOrder order, List<Arrival> arrivals, Map<Span, Long> stored, Findings findings) {
        String account = order.plan().account();
        Dates days = new Dates(
                Collections.min(arrivals.stream()
                        .map(arrival -> arrival.span().firstDay())
                        .toList()),
                Collections.max(arrivals.stream()
                        .map(arrival -> arrival.span().lastDay())
                        .toList()));
        noticeSurprises(account, arrivals.get(0), days, stored.keySet(), findings);
        long file = files.add(new BankFile(
                account,
                order.plan().name(),
                order.file().reading().mapped(),
                days,
                context.getCallerPrincipal().getName()));
        List<Long> repeated = arrivals.stream()
                .flatMap(arrival -> Stream.ofNullable(stored.get(arrival.span())))
                .toList();
        Repeats repeats = new Repeats(account, file, findings);
        stored.forEach(repeats::know);
        lines.eachKnown(account, days, repeats::know);
        List<BankLine> fresh = new ArrayList<>();
        for (Arrival arrival : arrivals) {
            fresh.addAll(repeats.freshOf(
                    arrival, stored.computeIfAbsent(arrival.span(), span -> lines.add(account, file, span))));
        }
        if (fresh.isEmpty() && repeated.size() == arrivals.size()) {
            files.remove(file);
        } else {
            files.need(file, repeats.neededFiles(), repeated);
        }
        return lines.addAll(fresh);
    }

    private void noticeSurprises(String account, Arrival first, Dates days, Set<Span> earlier, Findings findings) {
        String number = first.span().bankNumber();
        if (number != null && earlier.stream().noneMatch(span -> number.equals(span.bankNumber()))) {
            lines.otherAccountOf(number, account)
                    .ifPresent(other -> first.notice(
                            findings, "Account " + other + " also has statements of the bank account " + number + "."));
        }
        LocalDate begins = Objects.requireNonNull(days.since());
        earlier.stream()
                .filter(span -> !span.firstDay().isAfter(begins))
                .max(Comparator.comparing(Span::lastDay))
                .filter(before -> before.closing() == null || first.span().closing() == null)
                .filter(before -> before.lastDay().plusDays(QUIET_DAYS).isBefore(begins))
                .ifPresent(before -> first.notice(
                        findings,
                        "There is a gap from " + before.lastDay() + " to " + begins
                                + ". Without balances, Purser cannot tell whether a statement is missing."));
    }

    private void noticeGaps(String account, String currency, List<Arrival> arrivals, Findings findings) {
        Map<Span, Arrival> bySpan = arrivals.stream()
                .collect(Collectors.toMap(Arrival::span, arrival -> arrival, (first, repeat) -> first));
        for (BankBalances.Gap gap : lines.balances(account).gaps()) {
            Arrival beside = bySpan.getOrDefault(gap.after(), bySpan.get(gap.before()));
            if (beside != null) {
                beside.notice(findings, gap.sentence(currency));
            }
        }
    }

    /** Only new lines, so that a match that was undone does not come back with the next file. */
    private List<MatchView> matchByReference(String account, List<Item> added) {
        Map<String, Long> named = transfers.idsByReference(added.stream()
                .flatMap(line -> Stream.ofNullable(line.reference()))
                .collect(Collectors.toSet()));
        return matches.addAll(
                account,
                MatchKind.AUTOMATIC,
                AutomaticMatches.among(
                        added,
                        lines.uniqueAmong(account, named.keySet()),
                        books.unmatchedAmong(account, named.values())));
    }
}
