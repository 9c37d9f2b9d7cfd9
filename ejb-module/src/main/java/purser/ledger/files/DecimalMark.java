package purser.ledger.files;

/** The character between an amount's whole part and its fraction. */
public enum DecimalMark {
    POINT,
    COMMA
}
