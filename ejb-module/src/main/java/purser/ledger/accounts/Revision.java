package purser.ledger.accounts;

import java.util.Map;
import purser.core.Caller;
import purser.core.Json;
import purser.core.Reason;
import purser.core.Refusal;
import purser.core.Replaced;

/** An account before and after a change, with the rules about who may make it. */
public record Revision(AccountView before, AccountView after) {

    /** What the change replaced, as the end of an audit record. */
    public String replaced() {
        Replaced replaced = new Replaced();
        Map<String, String> now = after.terms();
        before.terms().forEach((term, value) -> replaced.field(term, value, now.get(term)));
        replaced.field("name", before.name(), after.name());
        if (!before.metadata().equals(after.metadata())) {
            replaced.field("metadata", Json.write(before.metadata()), null);
        }
        return replaced.toString();
    }

    /** Whoever could loosen such an account alone could also pay from it alone. */
    void requireAdminWhereApprovalIsNeeded(Caller caller) throws Refusal {
        boolean guarded = before.approvalAbove() != null || after.approvalAbove() != null;
        if (guarded && !caller.admin() && !before.terms().equals(after.terms())) {
            throw new Refusal(
                    Reason.FORBIDDEN,
                    "Only an admin can set a threshold for approval, or change the terms of an account that has one.",
                    before.code());
        }
    }

    /** For an account with entries in closed books, whose reports follow its type. */
    void requireClosedReportsKept(Caller caller) throws Refusal {
        String closed = "Account " + before.code() + " has entries in closed books";
        if (before.type() != null) {
            throw new Refusal(
                    Reason.PERIOD_CLOSED,
                    closed + ", whose reports another type would change. Reopen them first.",
                    before.code());
        }
        if (!caller.admin()) {
            throw new Refusal(Reason.FORBIDDEN, closed + ", so only an admin can give it a first type.", before.code());
        }
    }
}
