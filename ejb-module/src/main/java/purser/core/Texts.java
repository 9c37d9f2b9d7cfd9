package purser.core;

/** Fits text that Purser composed into its column. Users' own text is refused instead, never cut. */
public final class Texts {

    private Texts() {}

    public static String clipped(String text, int maxLength) {
        String storable = text.replace('\0', ' ');
        if (storable.length() <= maxLength) {
            return storable;
        }
        int end = Character.isLowSurrogate(storable.charAt(maxLength - 1)) ? maxLength - 2 : maxLength - 1;
        return storable.substring(0, end) + "…";
    }
}
