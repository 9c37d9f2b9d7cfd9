package purser.ledger.files;

/** One account of an import file, with its currency in upper case. */
public record AccountRow(int line, String code, String name, String currency, boolean allowNegative) {}
