package purser.ledger.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import purser.core.Check;
import purser.core.InvalidRequest;
import purser.core.Reason;
import purser.core.Refusal;
import purser.ledger.accounts.LockedAccounts;
import purser.ledger.files.ParsedFile;
import purser.ledger.files.TransferRow;
import purser.ledger.journal.Leg;
import purser.ledger.journal.Posting;
import purser.ledger.journal.Settlement;
import purser.ledger.journal.TransferKind;

/** Applies the rows of a transfers file to their locked accounts, in file order and by the journal's own rules. */
final class TransferImport {

    private static final int REFERENCE_LENGTH = 200;

    private TransferImport() {}

    static List<Settlement> settle(ParsedFile<TransferRow> file, LockedAccounts accounts, Map<String, Posting> posted)
            throws ImportRefused {
        ImportErrors errors = new ImportErrors(file.errors());
        Map<String, Posting> known = new HashMap<>(posted);
        List<Settlement> settlements = new ArrayList<>();
        for (TransferRow row : file.rows()) {
            try {
                Posting posting = posting(row);
                Posting earlier = known.putIfAbsent(row.reference(), posting);
                if (earlier == null) {
                    settlements.add(posting.applyTo(accounts));
                } else if (!earlier.equals(posting)) {
                    String place =
                            posted.containsKey(row.reference()) ? "was imported before" : "is earlier in this file";
                    errors.add(
                            row.line(),
                            "reference",
                            "Reference " + row.reference() + " " + place + " with other content.");
                }
            } catch (InvalidRequest invalid) {
                errors.add(row.line(), invalid.field(), invalid.detail());
            } catch (Refusal refusal) {
                errors.add(row.line(), column(row, refusal), refusal.detail());
            }
        }
        errors.refuseIfAny();
        return settlements;
    }

    private static Posting posting(TransferRow row) {
        String reference = Check.text("reference", row.reference(), REFERENCE_LENGTH);
        return new Posting(
                TransferKind.IMPORT,
                List.of(new Leg(row.from(), row.to(), row.amount())),
                Check.memo(row.memo()),
                reference,
                null);
    }

    private static String column(TransferRow row, Refusal refusal) {
        if (refusal.reason() == Reason.INSUFFICIENT_FUNDS) {
            return "amount";
        }
        return row.from().equals(refusal.account()) ? "from" : "to";
    }
}
