package purser.ledger.files;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What the user says about a file; null leaves it to detection. */
public record ReadOptions(
        @Nullable DecimalMark decimalMark, @Nullable Charset encoding) {
    public static final ReadOptions DETECT = new ReadOptions(null, null);
}
