package purser.tests.browser;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import purser.tests.support.Build;

/** A line of wrong-forms.txt, whose heading explains the columns. */
record WrongForm(String name, String address, String typing, String focus, String says) {

    static List<WrongForm> all() throws IOException {
        return Files.readAllLines(Build.root().resolve("arquillian-tests/src/test/resources/wrong-forms.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" *\\| *", -1))
                .map(cells -> new WrongForm(cells[0], cells[1], cells[2], cells[3], cells[4]))
                .toList();
    }

    String id() {
        return name.substring(name.indexOf('#') + 1);
    }

    boolean isExcused() {
        return address.isEmpty() && !says.isEmpty();
    }

    WrongForm with(UnaryOperator<String> fixtures) {
        return new WrongForm(name, fixtures.apply(address), fixtures.apply(typing), focus, fixtures.apply(says));
    }

    Map<String, String> typed() {
        Map<String, String> values = new HashMap<>();
        for (String pair : typing.split("; ", -1)) {
            String[] parts = pair.split("=", 2);
            if (!pair.isEmpty()) {
                values.put(parts[0], parts[1]);
            }
        }
        return values;
    }
}
