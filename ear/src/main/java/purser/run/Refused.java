package purser.run;

/** A reason, written for the person at the terminal, why a command does nothing. */
final class Refused extends Exception {
    private static final long serialVersionUID = 1L;

    Refused(String message) {
        super(message);
    }
}
