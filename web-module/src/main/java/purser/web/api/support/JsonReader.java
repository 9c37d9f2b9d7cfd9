package purser.web.api.support;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import purser.core.Bodies;
import purser.core.Check;
import purser.core.InvalidRequest;
import purser.core.Json;

/** Reads a body into a record. An unknown field is an error: a misspelt amount must not capture a whole hold. */
@Provider
@Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public class JsonReader implements MessageBodyReader<Record> {

    static final int MAX_BYTES = 1 << 20;

    private static final String BODY = "The body";

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return type.isRecord();
    }

    @Override
    public Record readFrom(
            Class<Record> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        byte[] json = Bodies.read(body, MAX_BYTES + 1);
        if (json.length > MAX_BYTES) {
            throw new BodyTooLarge("A JSON body", MAX_BYTES);
        }
        try {
            return Check.present(
                    "A JSON object",
                    json.length == 0 ? Json.MAPPER.readValue("{}", type) : Json.MAPPER.readValue(json, type));
        } catch (JsonProcessingException malformed) {
            throw explain(malformed);
        } catch (CharConversionException malformed) {
            throw new InvalidRequest(BODY, "is not UTF-8");
        }
    }

    private static InvalidRequest explain(JsonProcessingException failure) {
        if (failure.getCause() instanceof InvalidRequest invalid) {
            return placed(invalid, failure);
        }
        if (String.valueOf(failure.getOriginalMessage()).contains("Invalid UTF-8")) {
            return new InvalidRequest(BODY, "is not UTF-8");
        }
        if (failure instanceof UnrecognizedPropertyException unknown) {
            List<String> fields = unknown.getKnownPropertyIds().stream()
                    .map(String::valueOf)
                    .sorted()
                    .toList();
            return new InvalidRequest(
                    path(unknown), "is not a field here; the fields are " + String.join(", ", fields));
        }
        if (failure instanceof StreamConstraintsException || failure.getCause() instanceof StreamConstraintsException) {
            return new InvalidRequest(
                    BODY, "is nested deeper than " + Json.MAX_DEPTH + " levels, or has an overlong number or name");
        }
        if (failure instanceof JsonMappingException mismatch) {
            return mismatch.getPath().isEmpty()
                    ? new InvalidRequest(BODY, "must be one JSON object")
                    : new InvalidRequest(
                            path(mismatch), "is malformed, of the wrong type, or not one of the allowed values");
        }
        JsonLocation at = Objects.requireNonNullElse(failure.getLocation(), JsonLocation.NA);
        return new InvalidRequest(
                BODY, "is not JSON, or repeats a field, at line " + at.getLineNr() + ", column " + at.getColumnNr());
    }

    /** Among a thousand legs, "amount" alone would not say which. */
    private static InvalidRequest placed(InvalidRequest invalid, JsonProcessingException failure) {
        String path = failure instanceof JsonMappingException mapping
                        && !mapping.getPath().isEmpty()
                ? path(mapping)
                : "";
        int item = path.lastIndexOf(']');
        return item < 0 ? invalid : invalid.within(path.substring(0, item + 1));
    }

    private static String path(JsonMappingException failure) {
        return failure.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining())
                .substring(1);
    }
}
