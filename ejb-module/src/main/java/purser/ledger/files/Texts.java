package purser.ledger.files;

/** Small operations on what users wrote. */
final class Texts {
    private static final int QUOTED_CHARS = 40;

    private Texts() {}

    /** Also drops the no-break spaces and invisible marks that come with pasted text. */
    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || "\uFEFF\u200B\u200E\u200F".indexOf(c) >= 0;
    }

    /** A value for a message: short, and on one line. */
    static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().limit(QUOTED_CHARS).forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return quoted + (text.codePointCount(0, text.length()) > QUOTED_CHARS ? "...\"" : "\"");
    }

    static String withLineFeeds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    static int lineFeeds(CharSequence text) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            count += text.charAt(i) == '\n' ? 1 : 0;
        }
        return count;
    }
}
