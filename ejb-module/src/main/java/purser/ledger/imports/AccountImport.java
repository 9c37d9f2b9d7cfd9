package purser.ledger.imports;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import purser.core.InvalidRequest;
import purser.core.NormalBalance;
import purser.ledger.accounts.AccountType;
import purser.ledger.accounts.AccountView;
import purser.ledger.accounts.NewAccount;
import purser.ledger.accounts.Opening;
import purser.ledger.files.AccountRow;
import purser.ledger.files.ParsedFile;
import purser.ledger.files.RowError;

/** Decides which rows of an accounts file are new. It never changes an account that exists. */
final class AccountImport {

    private final Review<Opening> review;
    private final Map<String, AccountRow> firstRows = new HashMap<>();

    private AccountImport(ParsedFile<AccountRow> file) {
        this.review = new Review<>(file);
    }

    static Reviewed<Opening> openings(ParsedFile<AccountRow> file, Map<String, AccountView> existing)
            throws ImportRefused {
        AccountImport rules = new AccountImport(file);
        for (AccountRow row : file.rows()) {
            try {
                rules.decide(row, existing.get(row.code()));
            } catch (InvalidRequest invalid) {
                rules.review.refuse(row.line(), invalid.field(), invalid.detail());
            }
        }
        return rules.review.conclude();
    }

    private void decide(AccountRow row, @Nullable AccountView existing) {
        AccountRow first = firstRows.putIfAbsent(row.code(), row);
        if (existing != null) {
            compareWithLedger(row, existing);
            if (first != null) {
                review.skipRepeat(row.line(), first.line());
            }
        } else if (review.admitsAsNew(row.remainder())) {
            if (first == null) {
                NewAccount terms = new NewAccount(
                        row.code(),
                        row.name(),
                        row.currency(),
                        row.allowNegative(),
                        isSet(row.tradingEnabled()),
                        CellValues.type(row.type()),
                        row.overdraftLimit(),
                        CellValues.metadata(row.metadata()),
                        CellValues.normalBalance(row.normalBalance()),
                        null);
                review.accept(row.line(), new Opening(terms, isSet(row.frozen())));
                noticeIfNeverCredited(row);
            } else {
                compareWithFirst(row, first);
            }
        }
    }

    /** A file's accounts are debit accounts unless it says otherwise, whereas the form goes by the type. */
    private void noticeIfNeverCredited(AccountRow row) {
        AccountType type = CellValues.type(row.type());
        boolean mayFall = row.allowNegative() || row.overdraftLimit() != null;
        if (type != null
                && type.usualSide() == NormalBalance.CREDIT
                && row.normalBalance().isEmpty()
                && !mayFall) {
            review.notice(
                    row.line(),
                    "type",
                    "Account " + row.code() + " becomes a debit account that may not go negative, so its first credit"
                            + " will be refused. Add the column normalBalance, with CREDIT for this account.");
        }
    }

    private void compareWithLedger(AccountRow row, AccountView account) {
        new Comparison()
                .of("currency", row.currency(), account.currency().toUpperCase(Locale.ROOT))
                .of(
                        "allowNegative",
                        row.allowNegative(),
                        row.statesAllowNegative() ? account.allowNegative() : row.allowNegative())
                .of("name", row.name(), account.name())
                .difference()
                .ifPresent(column -> review.refuse(
                        row.line(), column, "Account " + row.code() + " exists with another " + column + "."));
        noticeIfKept(row, "frozen", row.frozen(), account.frozen());
        noticeIfKept(row, "tradingEnabled", row.tradingEnabled(), account.tradingEnabled());
        noticeIfKept(row, "overdraftLimit", row.overdraftLimit(), account.overdraftLimit());
        try {
            noticeIfKept(row, "type", CellValues.type(row.type()), account.type());
            noticeIfKept(row, "normalBalance", CellValues.normalBalance(row.normalBalance()), account.normalBalance());
            noticeIfKept(
                    row,
                    "metadata",
                    row.metadata().isEmpty() ? null : CellValues.metadata(row.metadata()),
                    account.metadata());
        } catch (InvalidRequest unreadable) {
            review.skipKnown(new RowError(row.line(), unreadable.field(), unreadable.detail()));
        }
        review.skipKnown(row.remainder().errorIfNew());
    }

    /** These change in an account's life, and an old file must not thaw what someone has frozen since. */
    private void noticeIfKept(AccountRow row, String column, @Nullable Object stated, @Nullable Object kept) {
        if (stated != null
                && new Comparison().of(column, stated, kept).difference().isPresent()) {
            String value = kept instanceof Map<?, ?> ? "as it is" : Objects.toString(kept, "empty");
            review.notice(
                    row.line(),
                    column,
                    "Account " + row.code() + " exists, and " + column + " stays " + value
                            + (column.equals("type") && kept == null
                                    ? ". Import this file as account types to give it one."
                                    : ". Change it on the account's page, or with PATCH."));
        }
    }

    private void compareWithFirst(AccountRow row, AccountRow first) {
        Optional<String> column = new Comparison()
                .of("currency", row.currency(), first.currency())
                .of("allowNegative", row.allowNegative(), first.allowNegative())
                .of("name", row.name(), first.name())
                .of("frozen", isSet(row.frozen()), isSet(first.frozen()))
                .of("tradingEnabled", isSet(row.tradingEnabled()), isSet(first.tradingEnabled()))
                .of("type", row.type(), first.type())
                .of("normalBalance", row.normalBalance(), first.normalBalance())
                .of("overdraftLimit", row.overdraftLimit(), first.overdraftLimit())
                .of("metadata", row.metadata(), first.metadata())
                .difference();
        if (column.isEmpty() && row.remainder().digest() == first.remainder().digest()) {
            review.skipRepeat(row.line(), first.line());
        } else {
            review.refuseRepeat(row.line(), first.line(), column.orElse("code"), "Account " + row.code(), column);
        }
    }

    private static boolean isSet(@Nullable Boolean flag) {
        return flag != null && flag;
    }
}
