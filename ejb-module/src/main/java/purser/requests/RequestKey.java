package purser.requests;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import purser.core.Check;
import purser.core.Json;
import purser.core.Order;

/** A user's idempotency key, with the fingerprint of the order that it came with. */
public record RequestKey(String user, String key, String fingerprint) {

    public static final int KEY_LENGTH = 255;

    /** Fingerprints are stored for good. Leaving nulls out lets an order gain an optional field later. */
    private static final ObjectMapper CANONICAL =
            Json.MAPPER.copy().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

    public static RequestKey of(String user, @Nullable String key, Order order) {
        return new RequestKey(user, Check.text("Idempotency-Key", key, KEY_LENGTH), fingerprintOf(order));
    }

    private static String fingerprintOf(Order order) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(order.action().getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest.digest(CANONICAL.writeValueAsBytes(order)));
        } catch (NoSuchAlgorithmException | JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }
}
