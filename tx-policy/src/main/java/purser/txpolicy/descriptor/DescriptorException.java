package purser.txpolicy.descriptor;

/** A descriptor cannot be read, or says something that cannot hold. The message names the file and entry. */
public class DescriptorException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DescriptorException(String message) {
        super(message);
    }

    public DescriptorException(String message, Throwable cause) {
        super(message, cause);
    }
}
