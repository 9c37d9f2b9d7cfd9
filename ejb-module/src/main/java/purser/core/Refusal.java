package purser.core;

import org.jspecify.annotations.Nullable;

/**
 * A business refusal. It is checked, so the container would commit what was done before it: RollBackOnRefusal, bound to
 * every facade in ejb-jar.xml, calls setRollbackOnly().
 */
public class Refusal extends Exception {

    private static final long serialVersionUID = 1L;

    private final Reason reason;
    private final @Nullable String account;
    private final @Nullable Integer index;
    private @Nullable Long auditRecord;
    private boolean earlierAnswer;

    public Refusal(Reason reason, String detail) {
        this(reason, detail, null);
    }

    public Refusal(Reason reason, String detail, @Nullable String account) {
        this(reason, detail, account, null);
    }

    public Refusal(Reason reason, String detail, @Nullable String account, @Nullable Integer index) {
        super(detail, null, true, false);
        this.reason = reason;
        this.account = account;
        this.index = index;
    }

    public static Refusal notFound(String thing, Object id) {
        return new Refusal(Reason.NOT_FOUND, "There is no " + thing + " " + id + ".");
    }

    /** A refusal that was kept under an idempotency key, and is given again without a new look at the ledger. */
    public static Refusal earlierAnswer(Reason reason, String detail, @Nullable Integer index) {
        Refusal refusal = new Refusal(reason, detail, null, index);
        refusal.earlierAnswer = true;
        return refusal;
    }

    public boolean isEarlierAnswer() {
        return earlierAnswer;
    }

    public Reason reason() {
        return reason;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }

    /** The account that stood in the way, if one did. */
    public @Nullable String account() {
        return account;
    }

    /** For a batch, the place of the item that was refused, from 0. */
    public @Nullable Integer index() {
        return index;
    }

    /** The id of the audit record that reports this refusal, once there is one. */
    public @Nullable Long auditRecord() {
        return auditRecord;
    }

    public void auditedAs(long record) {
        auditRecord = record;
    }
}
