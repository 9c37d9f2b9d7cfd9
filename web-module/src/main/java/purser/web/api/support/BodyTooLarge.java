package purser.web.api.support;

final class BodyTooLarge extends RuntimeException {

    private static final long serialVersionUID = 1L;

    BodyTooLarge(String what, long limit) {
        super(what + " may have at most " + (limit >> 20) + " MB.", null, false, false);
    }
}
