package purser.core;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import purser.txpolicy.Failures;

/** Which text the database can store. That is all of Unicode, unless PostgreSQL reports otherwise at the start. */
public final class Encoding {

    public static final Encoding UNICODE = new Encoding("UTF8", character -> true, false);

    /** Stores any bytes, and so counts a column's length in bytes. */
    public static final Encoding SQL_ASCII = new Encoding("SQL_ASCII", character -> true, true);

    private static final int ASCII = 128;
    private static final Pattern BYTES = Pattern.compile("0x\\p{XDigit}{2}( 0x\\p{XDigit}{2})+");
    private static volatile Encoding ofDatabase = UNICODE;

    private final String name;
    private final IntPredicate holds;
    private final boolean countsBytes;

    private Encoding(String name, IntPredicate holds, boolean countsBytes) {
        this.name = name;
        this.holds = holds;
        this.countsBytes = countsBytes;
    }

    /** An encoding that holds ASCII and these code points. */
    public static Encoding of(String name, BitSet characters) {
        return new Encoding(name, character -> character < ASCII || characters.get(character), false);
    }

    public static Encoding ofDatabase() {
        return ofDatabase;
    }

    public static void use(Encoding encoding) {
        ofDatabase = encoding;
    }

    /** PostgreSQL's own refusal of text that no field's check saw, such as a search term or a user's name. */
    public static Optional<InvalidRequest> refusalBehind(Throwable failure) {
        return Failures.untranslatableText(failure).map(refusal -> {
            Matcher bytes = BYTES.matcher(String.valueOf(refusal.getMessage()));
            String character = "a character";
            if (bytes.find()) {
                byte[] utf8 = HexFormat.ofDelimiter(" ").withPrefix("0x").parseHex(bytes.group());
                character = named(new String(utf8, StandardCharsets.UTF_8).codePointAt(0));
            }
            return ofDatabase.refusal("The request", character);
        });
    }

    /** Refuses text that a column of that length cannot take in this encoding. */
    void require(String field, String text, int maxLength) {
        if (!holds(text)) {
            throw refusal(
                    field,
                    named(text.codePoints().filter(holds.negate()).findFirst().orElseThrow()));
        }
        if (length(text) > maxLength) {
            throw new InvalidRequest(
                    field, "is longer than " + maxLength + " bytes, which the database's encoding " + name + " counts");
        }
    }

    int length(String text) {
        return countsBytes ? text.getBytes(StandardCharsets.UTF_8).length : text.length();
    }

    public boolean holds(String text) {
        return this == UNICODE || text.codePoints().allMatch(holds);
    }

    /** The text with each character that cannot be stored spelled out, as {@code <U+20AC>}. */
    String spelled(String text) {
        return holds(text)
                ? text
                : text.codePoints()
                        .mapToObj(c -> holds.test(c) ? Character.toString(c) : "<U+%04X>".formatted(c))
                        .collect(Collectors.joining());
    }

    private InvalidRequest refusal(String field, String character) {
        return new InvalidRequest(
                field, "holds " + character + ", which the database's encoding " + name + " cannot store");
    }

    private static String named(int character) {
        return "%s (U+%04X)".formatted(Character.toString(character), character);
    }
}
