package purser.web.pages.ledger;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import purser.core.Check;
import purser.core.NormalBalance;
import purser.core.Reason;
import purser.core.Refusal;
import purser.ledger.accounts.AccountLookup;
import purser.ledger.accounts.AccountView;
import purser.ledger.journal.Leg;
import purser.web.pages.support.Form;

/** The legs that were filled in on a transfer's form. An order knows no rows, so this ties each error to its own. */
final class TypedLegs {

    private static final List<String> FIELDS = List.of("from", "to", "amount");

    private final Form form;
    private final AccountLookup accounts;
    private final Map<String, Leg> byRow = new LinkedHashMap<>();

    /** A row is what ends the names of its fields. */
    TypedLegs(Form form, AccountLookup accounts, List<String> rows) {
        this.form = form;
        this.accounts = accounts;
        for (String row : rows) {
            if (FIELDS.stream().anyMatch(name -> !form.field(name + row).isBlank())) {
                pointAt(row);
                String from = Check.code("from", form.text("from" + row));
                String to = Check.code("to", form.text("to" + row));
                byRow.put(row, new Leg(from, to, form.money("amount" + row, from)));
            }
        }
    }

    List<Leg> legs() {
        return List.copyOf(byRow.values());
    }

    /** A refusal names only an account, which several legs may have. */
    void locate(Refusal refusal) {
        String code = refusal.account();
        if (code == null) {
            return;
        }
        if (refusal.reason() == Reason.CURRENCY_MISMATCH) {
            rowsWith("to", code)
                    .filter(row -> !accounts.find(form.text("from" + row))
                            .map(AccountView::currency)
                            .equals(accounts.find(code).map(AccountView::currency)))
                    .findFirst()
                    .ifPresent(this::pointAt);
            return;
        }
        accounts.find(code).ifPresent(account -> {
            String paying = account.normalBalance() == NormalBalance.CREDIT ? "to" : "from";
            rowsWith(paying, code)
                    .sorted(Comparator.comparing(
                            row -> Objects.requireNonNull(byRow.get(row)).amount()))
                    .reduce((smaller, larger) -> larger)
                    .ifPresent(row -> {
                        pointAt(row);
                        // Among several legs it is the account's sum that is too much, and no one amount.
                        form.alias("amount", (byRow.size() == 1 ? "amount" : paying) + row);
                    });
        });
    }

    private Stream<String> rowsWith(String field, String account) {
        return byRow.keySet().stream().filter(row -> form.text(field + row).equals(account));
    }

    private void pointAt(String row) {
        FIELDS.forEach(name -> form.alias(name, name + row));
    }
}
