package purser.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** An HTTP answer. */
public record Reply(int status, HttpHeaders headers, byte[] body) {
    static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    /** Fails, showing the body, on any other status. */
    public Reply expect(int expected) {
        assertThat(status).as(this::toString).isEqualTo(expected);
        return this;
    }

    /** Fails unless this is the problem with that status and code. */
    public Reply expect(int expected, String code) {
        assertThat(expect(expected).code()).as(this::toString).isEqualTo(code);
        return this;
    }

    public String text() {
        return new String(body, StandardCharsets.UTF_8);
    }

    public JsonNode json() {
        try {
            return JSON.readTree(body);
        } catch (IOException e) {
            throw new AssertionError("Not JSON: " + this, e);
        }
    }

    /** A top-level field that must be there, as text. */
    public String field(String name) {
        JsonNode json = json();
        assertThat(json.has(name)).as(() -> name + " in " + this).isTrue();
        return json.get(name).asText();
    }

    public String code() {
        return field("code");
    }

    public List<JsonNode> items() {
        return expect(200).json().required("items").valueStream().toList();
    }

    /** The header's value, or an empty string. */
    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }

    @Override
    public String toString() {
        return status + " " + text();
    }
}
