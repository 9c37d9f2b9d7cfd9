package purser.web.pages.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Holds a form back until its sender has seen a warning and ticked a box. The tick is for that very warning, so a form
 * that now deserves another is held back again.
 */
@Model
public class Caution {

    private String field = "";
    private String warning = "";

    @Inject
    private Address address;

    /** For the page: whether this field needs the box. */
    public boolean concerns(String name) {
        return field.equals(name);
    }

    /** The value of the box. */
    public String getTick() {
        return UUID.nameUUIDFromBytes(warning.getBytes(UTF_8)).toString();
    }

    public boolean isAgreed() {
        return getTick().equals(address.text("agreed"));
    }

    /** Does nothing if there is no sentence. */
    public void require(String name, Stream<String> sentences) {
        warning = sentences.collect(Collectors.joining(" "));
        if (!warning.isEmpty()) {
            field = name;
            if (!isAgreed()) {
                throw new FieldError(name, "Nothing is saved yet. " + warning + " Tick the box to go ahead.");
            }
        }
    }
}
