package purser.ledger.files;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The columns of one kind of import.
 *
 * @param telltale the column by which a line is recognised as a row where none was expected
 * @param telltaleShape roughly what that column holds
 */
record Layout(List<String> required, String optional, String telltale, Pattern telltaleShape) {
    static final String AMOUNT = "amount";

    static final Layout ACCOUNTS = new Layout(
            List.of("code", "name", "currency"), "allowNegative", "currency", Pattern.compile("[A-Za-z]{3}"));

    static final Layout TRANSFERS =
            new Layout(List.of("reference", "from", "to", AMOUNT), "memo", AMOUNT, Pattern.compile("\\d[\\d.,'\\h]*"));

    List<String> columns() {
        return Stream.concat(required.stream(), Stream.of(optional)).toList();
    }
}
