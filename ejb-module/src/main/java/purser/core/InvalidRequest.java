package purser.core;

import jakarta.ejb.ApplicationException;

/** A malformed request. Unlike a refusal it is not audited and does not use up an idempotency key. */
@ApplicationException(rollback = true)
public class InvalidRequest extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String field;
    private final String problem;

    /** The problem continues a sentence that starts with the field: "must be above zero". */
    public InvalidRequest(String field, String problem) {
        super(field + " " + problem + ".", null, true, false);
        this.field = field;
        this.problem = problem;
    }

    /** The same problem, with its field named as a part of another: "legs[2].amount". */
    public InvalidRequest within(String parent) {
        return new InvalidRequest(parent + "." + field, problem);
    }

    public String field() {
        return field;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }
}
