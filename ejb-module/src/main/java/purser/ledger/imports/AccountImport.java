package purser.ledger.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import purser.core.InvalidRequest;
import purser.ledger.accounts.NewAccount;
import purser.ledger.files.AccountRow;
import purser.ledger.files.ParsedFile;

/** Decides which rows of an accounts file are new. */
final class AccountImport {

    private AccountImport() {}

    static List<NewAccount> newAccounts(ParsedFile<AccountRow> file, Map<String, NewAccount> existing)
            throws ImportRefused {
        ImportErrors errors = new ImportErrors(file.errors());
        Map<String, NewAccount> known = new HashMap<>(existing);
        List<NewAccount> fresh = new ArrayList<>();
        for (AccountRow row : file.rows()) {
            try {
                NewAccount account = new NewAccount(row.code(), row.name(), row.currency(), row.allowNegative(), false);
                NewAccount earlier = known.putIfAbsent(row.code(), account);
                if (earlier == null) {
                    fresh.add(account);
                } else {
                    String place = existing.containsKey(row.code()) ? "exists" : "is earlier in this file";
                    difference(earlier, account)
                            .ifPresent(column -> errors.add(
                                    row.line(),
                                    column,
                                    "Account " + row.code() + " " + place + " with another " + column + "."));
                }
            } catch (InvalidRequest invalid) {
                errors.add(row.line(), invalid.field(), invalid.detail());
            }
        }
        errors.refuseIfAny();
        return fresh;
    }

    private static Optional<String> difference(NewAccount earlier, NewAccount row) {
        if (!earlier.currency().equals(row.currency())) {
            return Optional.of("currency");
        }
        if (earlier.allowNegative() != row.allowNegative()) {
            return Optional.of("allowNegative");
        }
        return earlier.name().equals(row.name()) ? Optional.empty() : Optional.of("name");
    }
}
