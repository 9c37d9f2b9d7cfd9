package purser.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What the PURSER_ variables ask for.
 *
 * @param environment the variables that the server gets
 */
record Settings(Listener listener, Optional<String> adminPassword, Map<String, String> environment) {

    /** The EAR checks those of single sign-on itself. */
    private static final Pattern KNOWN = Pattern.compile(
            "PURSER_(ADDRESS|PORT|DATA|ADMIN_PASSWORD|GROUPING|TIME_ZONE|UNTESTED_SERVER|DB_(URL|USER|PASSWORD|CLASS)"
                    + "|SMTP_(HOST|PORT|FROM|TLS|USER|PASSWORD)|MAIL_(SESSION|FIRST_RETRY_SECONDS)|(OIDC|IIOP)_.+)");

    static Settings read(Map<String, String> variables) throws Refused {
        Map<String, String> environment = new HashMap<>(variables);
        // An empty variable would hide the default in the EAR's descriptors.
        environment
                .entrySet()
                .removeIf(entry ->
                        entry.getKey().startsWith("PURSER_") && entry.getValue().isBlank());
        String url = environment.get("PURSER_DB_URL");
        if (url != null && !environment.containsKey("PURSER_DB_CLASS")) {
            environment.put("PURSER_DB_CLASS", dataSourceClass(url));
        }
        Optional<String> adminPassword = Optional.ofNullable(environment.remove("PURSER_ADMIN_PASSWORD"));
        Listener listener = Listener.of(
                environment.getOrDefault("PURSER_ADDRESS", "127.0.0.1"),
                environment.getOrDefault("PURSER_PORT", "8080"));
        return new Settings(listener, adminPassword, environment);
    }

    static List<String> unknown(Map<String, String> variables) {
        return variables.keySet().stream()
                .filter(name ->
                        name.startsWith("PURSER_") && !KNOWN.matcher(name).matches())
                .sorted()
                .toList();
    }

    private static String dataSourceClass(String url) throws Refused {
        if (url.startsWith("jdbc:postgresql:")) {
            return "org.postgresql.ds.PGSimpleDataSource";
        }
        if (url.startsWith("jdbc:h2:")) {
            return "org.h2.jdbcx.JdbcDataSource";
        }
        throw new Refused("PURSER_DB_URL must start with jdbc:postgresql: or jdbc:h2:,"
                + " as in jdbc:postgresql://127.0.0.1:5432/purser.");
    }
}
