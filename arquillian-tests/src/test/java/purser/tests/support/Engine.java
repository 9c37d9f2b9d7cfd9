package purser.tests.support;

import java.util.Locale;

/** The databases that Purser supports. */
public enum Engine {
    H2,
    POSTGRESQL;

    /** The one that this run of the Arquillian suite uses. Works inside the container too. */
    public static Engine current() {
        return valueOf(System.getProperty("purser.database").toUpperCase(Locale.ROOT));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
