package purser.ledger.client;

/** Carries the same code and detail as the JSON API's error would. */
public class TransferRefused extends Exception {

    private static final long serialVersionUID = 1L;

    private final String code;

    public TransferRefused(String code, String detail) {
        super(detail);
        this.code = code;
    }

    public String code() {
        return code;
    }
}
