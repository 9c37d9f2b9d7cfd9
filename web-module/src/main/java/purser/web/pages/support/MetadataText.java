package purser.web.pages.support;

import com.fasterxml.jackson.core.type.TypeReference;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import purser.core.InvalidRequest;
import purser.core.Json;
import purser.core.Metadata;

/** Metadata as a form holds it: "key = value" on each line, or a JSON object where lines would change the pairs. */
final class MetadataText {

    private static final String FIELD = "metadata";

    private MetadataText() {}

    static String write(Map<String, String> pairs) {
        boolean plain = pairs.entrySet().stream()
                .allMatch(pair -> fitsALine(pair.getKey())
                        && fitsALine(pair.getValue())
                        && !pair.getKey().contains("=")
                        && !pair.getKey().startsWith("{"));
        return plain
                ? pairs.entrySet().stream()
                        .map(pair -> pair.getKey() + " = " + pair.getValue())
                        .collect(Collectors.joining("\n"))
                : Json.write(pairs);
    }

    static Map<String, String> read(String text) {
        try {
            return Metadata.check(text.strip().startsWith("{") ? fromJson(text) : fromLines(text));
        } catch (InvalidRequest invalid) {
            throw new FieldError(FIELD, Sentences.of(invalid, field -> Optional.empty()));
        }
    }

    private static boolean fitsALine(String text) {
        return text.equals(text.strip()) && text.chars().noneMatch(Character::isISOControl);
    }

    private static Map<String, String> fromLines(String text) {
        Map<String, String> pairs = new HashMap<>();
        for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
            String[] pair = line.split("=", 2);
            if (pair.length < 2) {
                throw new FieldError(FIELD, "The line \"" + line.strip() + "\" has no =. Write it as key = value.");
            }
            if (pairs.put(pair[0].strip(), pair[1].strip()) != null) {
                throw new FieldError(FIELD, "The key " + pair[0].strip() + " is given twice.");
            }
        }
        return pairs;
    }

    private static Map<String, String> fromJson(String text) {
        try {
            return Json.MAPPER.readValue(text, new TypeReference<Map<String, String>>() {});
        } catch (IOException unreadable) {
            throw new FieldError(
                    FIELD, "This starts with {, but is not a JSON object of texts with one value for each key.");
        }
    }
}
