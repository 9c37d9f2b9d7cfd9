package purser.core;

import java.io.IOException;
import java.io.InputStream;

/** Reads what a client sends. A body that breaks off is the client's mistake, not a failure of Purser. */
public final class Bodies {
    private Bodies() {}

    public static byte[] read(InputStream body, int mostBytes) {
        try {
            return body.readNBytes(mostBytes);
        } catch (IOException brokenOff) {
            throw new InvalidRequest("The body", "broke off before its end");
        }
    }
}
