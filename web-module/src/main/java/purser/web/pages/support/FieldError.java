package purser.web.pages.support;

import purser.core.InvalidRequest;

/** A whole sentence about one field of a form. */
public class FieldError extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String field;

    public FieldError(String field, String sentence) {
        super(sentence, null, true, false);
        this.field = field;
    }

    /** Beside its label, a field needs no name from the API. */
    public static String besideItsLabel(InvalidRequest invalid) {
        return "This" + invalid.detail().substring(invalid.field().length());
    }

    String field() {
        return field;
    }
}
