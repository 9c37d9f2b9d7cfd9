package purser.web.pages.support;

/** A whole sentence about one field of a form. */
public class FieldError extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String field;

    public FieldError(String field, String sentence) {
        super(sentence, null, true, false);
        this.field = field;
    }

    String field() {
        return field;
    }
}
