package purser.web.pages.booking;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import purser.web.pages.support.Field;
import purser.web.pages.support.Form;

/** What a form changes. Only that is sent on, so that an older page does not undo a colleague's change to another field. */
record Edits(Form form) {

    boolean has(String name) {
        return !form.text(name)
                .lines()
                .toList()
                .equals(form.text(name + "Was").lines().toList());
    }

    /** Null if the field is as the page drew it. */
    <T> @Nullable T read(String name, Function<Field, T> reader) {
        return has(name) ? reader.apply(form.field(name)) : null;
    }
}
