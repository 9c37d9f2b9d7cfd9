package purser.run;

/** A reason, written for the person at the terminal, why Purser does not start. */
final class CannotStart extends Exception {
    private static final long serialVersionUID = 1L;

    CannotStart(String message) {
        super(message);
    }
}
