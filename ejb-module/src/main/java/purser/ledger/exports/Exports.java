package purser.ledger.exports;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.ejb.Stateless;
import purser.core.Refusal;
import purser.core.Roles;
import purser.ledger.accounts.AccountLookup;
import purser.ledger.reports.EntryStore;
import purser.ledger.reports.Period;

@Stateless
@RolesAllowed({Roles.VIEWER, Roles.OPERATOR, Roles.ADMIN})
public class Exports {

    @EJB
    private ExportStore ledger;

    @EJB
    private EntryStore entries;

    @EJB
    private AccountLookup accounts;

    public Export balances() {
        return Export.of(out -> {
            Csv csv = new Csv(out, "code", "currency", "balance");
            ledger.eachBalance(line -> csv.row(line.code(), line.currency(), line.balance()));
        });
    }

    public Export statement(String code, Period period) throws Refusal {
        if (accounts.find(code).isEmpty()) {
            throw Refusal.notFound("account", code);
        }
        return Export.of(out -> {
            Csv csv = new Csv(
                    out, "postedAt", "transferId", "counterparty", "currency", "amount", "balanceAfter", "memo");
            entries.each(
                    code,
                    period,
                    entry -> csv.row(
                            entry.postedAt(),
                            entry.transferId(),
                            entry.counterparty(),
                            entry.currency(),
                            entry.amount(),
                            entry.balanceAfter(),
                            entry.memo()));
        });
    }

    public Export journal() {
        return Export.of(out -> {
            Csv csv = new Csv(
                    out,
                    "transferId",
                    "postedAt",
                    "kind",
                    "account",
                    "counterparty",
                    "currency",
                    "amount",
                    "balanceAfter",
                    "reference",
                    "memo");
            ledger.eachJournalLine(line -> csv.row(
                    line.transferId(),
                    line.postedAt(),
                    line.kind(),
                    line.account(),
                    line.counterparty(),
                    line.currency(),
                    line.amount(),
                    line.balanceAfter(),
                    line.reference(),
                    line.memo()));
        });
    }

    public Export hledger() {
        return Export.of(out -> ledger.eachJournalLine(new HledgerJournal(out)));
    }
}
