package purser.web.pages.support;

import jakarta.ejb.EJB;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import purser.core.NormalBalance;
import purser.core.PageRequest;
import purser.core.Refusal;
import purser.ledger.accounts.AccountLookup;
import purser.ledger.accounts.AccountType;
import purser.ledger.accounts.AccountView;

/** What a page can say about an account's code as someone typed it. */
@ApplicationScoped
public class AccountHints {

    private static final int MOST = 3;

    @EJB
    private AccountLookup accounts;

    public @Nullable String currencyOf(String code) {
        return accounts.find(code).map(AccountView::currency).orElse(null);
    }

    /** A question to add to "There is no account cafe.", or nothing if no account comes close. */
    public String didYouMean(String code) {
        List<String> close = accounts.namesakes(code);
        if (close.isEmpty()) {
            close = accounts.search(code, PageRequest.first(MOST))
                    .map(AccountView::code)
                    .items();
        }
        return close.isEmpty() || close.contains(code) ? "" : " Did you mean " + String.join(" or ", close) + "?";
    }

    /** The way on, to add to a refusal, or nothing. The debited account is what the form has under To, if it has that. */
    String advice(Refusal refusal, @Nullable String debited) {
        String code = refusal.account();
        if (code == null) {
            return "";
        }
        return switch (refusal.reason()) {
            case UNKNOWN_ACCOUNT -> didYouMean(code);
            case TRADING_NOT_ENABLED -> " Enable trading in its settings.";
            case SIDE_MISMATCH -> " Choose two accounts on the same side.";
            // A refused change of terms has the same reason, and names its own cure.
            case INSUFFICIENT_FUNDS ->
                refusal.detail().contains(" but needs ")
                        ? accounts.find(code).map(AccountHints::funding).orElse("") + swapping(debited)
                        : "";
            default -> "";
        };
    }

    private static String funding(AccountView account) {
        AccountType type = account.type();
        boolean debit = account.normalBalance() == NormalBalance.DEBIT;
        if (debit && type != null && type.usualSide() == NormalBalance.CREDIT) {
            return " Its type belongs on the credit side, where a credit needs no funds. Set its side to credit in its"
                    + " settings, or allow an overdraft there if it has entries already.";
        }
        return " Pay into it first, or " + (account.overdraftLimit() == null ? "allow an overdraft" : "raise the limit")
                + " in its settings."
                + (debit && type == null && account.balance().signum() == 0
                        ? " If it records income, equity or a debt, set its side to credit there."
                        : "");
    }

    private String swapping(@Nullable String debited) {
        return Optional.ofNullable(debited)
                .flatMap(accounts::find)
                .filter(account -> account.type() == AccountType.INCOME || account.type() == AccountType.EQUITY)
                .map(account -> " If money is coming in, as in a sale, swap the accounts: " + account.code()
                        + " is then credited, so it goes under From.")
                .orElse("");
    }
}
