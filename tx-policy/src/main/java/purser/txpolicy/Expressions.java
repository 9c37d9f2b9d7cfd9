package purser.txpolicy;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** WildFly's {@code ${property,env.VARIABLE:default}} expressions, which it resolves in the files it reads. */
final class Expressions {
    private static final Pattern INNERMOST = Pattern.compile("\\$\\{([^{}:]*)(?::([^{}]*))?}");
    private static final int MAX_NESTING = 5;

    private Expressions() {}

    static String resolve(String text) {
        String resolved = text;
        for (int i = 0; i < MAX_NESTING; i++) {
            resolved = INNERMOST
                    .matcher(resolved)
                    .replaceAll(match ->
                            Matcher.quoteReplacement(Stream.of(match.group(1).split(","))
                                    .map(Expressions::lookUp)
                                    .flatMap(Optional::stream)
                                    .findFirst()
                                    .orElse(Objects.requireNonNullElse(match.group(2), match.group()))));
        }
        return resolved;
    }

    /** A system property, or else the environment variable of that name in capitals and underscores. */
    static Optional<String> lookUp(String name) {
        String variable = name.startsWith("env.")
                ? name.substring(4)
                : name.replaceAll("\\W", "_").toUpperCase(Locale.ROOT);
        return Optional.of(name)
                .filter(n -> !n.isEmpty())
                .map(System::getProperty)
                .or(() -> Optional.ofNullable(System.getenv(variable)));
    }
}
