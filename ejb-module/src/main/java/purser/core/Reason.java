package purser.core;

import java.util.Locale;

/** Why a well-formed request was refused. The codes are published and stored: never rename one. */
public enum Reason {
    NOT_FOUND(Kind.MISSING),
    FORBIDDEN(Kind.DENIED),
    OWN_APPROVAL(Kind.DENIED),
    ALREADY_DECIDED(Kind.CONFLICT),
    ACCOUNT_IN_USE(Kind.CONFLICT),
    APPROVAL_REQUIRED(Kind.RULE),
    SIDE_MISMATCH(Kind.RULE),

    ACCOUNT_EXISTS(Kind.CONFLICT),
    CLIENT_EXISTS(Kind.CONFLICT),
    SHIP_EXISTS(Kind.CONFLICT),
    CRUISE_EXISTS(Kind.CONFLICT),
    ALREADY_REVERSED(Kind.CONFLICT),
    NOTHING_TO_REVERSE(Kind.CONFLICT),
    TRANSFER_OWNED(Kind.CONFLICT),
    HOLD_CLOSED(Kind.CONFLICT),
    CABIN_TAKEN(Kind.CONFLICT),
    CABIN_IN_USE(Kind.CONFLICT),
    CRUISE_IN_USE(Kind.CONFLICT),
    CRUISE_CHANGED(Kind.CONFLICT),
    ALREADY_CANCELLED(Kind.CONFLICT),
    SHIP_FULL(Kind.CONFLICT),
    MAIL_NOT_FAILED(Kind.CONFLICT),
    REFERENCE_EXISTS(Kind.CONFLICT),
    ALREADY_CLOSED(Kind.CONFLICT),
    ALREADY_MATCHED(Kind.CONFLICT),
    STATEMENT_IN_USE(Kind.CONFLICT),
    LATER_CLOSING(Kind.CONFLICT),
    FEED_DIVERGED(Kind.CONFLICT),
    CONFLICT(Kind.CONFLICT),
    SALES_CLOSED(Kind.RULE),
    TOO_MANY_PASSENGERS(Kind.RULE),
    PERIOD_CLOSED(Kind.RULE),
    FUTURE_DATE(Kind.RULE),
    INSUFFICIENT_FUNDS(Kind.RULE),
    INSUFFICIENT_SHARES(Kind.RULE),
    EXCEEDS_HOLD(Kind.RULE),
    CURRENCY_MISMATCH(Kind.RULE),
    UNKNOWN_ACCOUNT(Kind.RULE),
    UNKNOWN_TRANSFER(Kind.RULE),
    UNKNOWN_BANK_LINE(Kind.RULE),
    NO_STATEMENT(Kind.RULE),
    MATCH_UNBALANCED(Kind.RULE),
    UNKNOWN_SHIP(Kind.RULE),
    UNKNOWN_CRUISE(Kind.RULE),
    UNKNOWN_CABIN(Kind.RULE),
    ACCOUNT_FROZEN(Kind.RULE),
    TRADING_NOT_ENABLED(Kind.RULE),
    IDEMPOTENCY_KEY_REUSED(Kind.RULE),
    IMPORT_REFUSED(Kind.RULE);

    /** The thing addressed is missing, its state forbids the request, a business rule does, or the caller may not. */
    public enum Kind {
        MISSING,
        CONFLICT,
        RULE,
        DENIED
    }

    private final Kind kind;

    Reason(Kind kind) {
        this.kind = kind;
    }

    public static Reason ofCode(String code) {
        return valueOf(code.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    public Kind kind() {
        return kind;
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
