package purser.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What the PURSER_ variables ask for.
 *
 * @param environment the variables that the server gets
 */
record Settings(int port, Path data, Optional<String> adminPassword, Map<String, String> environment) {

    static Settings read(Map<String, String> variables, Path defaultData) throws CannotStart {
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
        Path data = Path.of(environment.getOrDefault("PURSER_DATA", defaultData.toString()))
                .toAbsolutePath()
                .normalize();
        if (data.toString().contains(";")) {
            throw new CannotStart("H2 cannot keep a database in " + data + ". Set PURSER_DATA to a path without ';'.");
        }
        Optional<String> adminPassword = Optional.ofNullable(environment.remove("PURSER_ADMIN_PASSWORD"));
        return new Settings(port(environment.getOrDefault("PURSER_PORT", "8080")), data, adminPassword, environment);
    }

    String url() {
        return "http://127.0.0.1:" + port + "/purser/";
    }

    private static int port(String text) throws CannotStart {
        int port = text.strip().matches("[0-9]{1,5}") ? Integer.parseInt(text.strip()) : 0;
        if (port < 1 || port > 65_535) {
            throw new CannotStart("PURSER_PORT must be a number from 1 to 65535, not '" + text + "'.");
        }
        return port;
    }

    private static String dataSourceClass(String url) throws CannotStart {
        if (url.startsWith("jdbc:postgresql:")) {
            return "org.postgresql.ds.PGSimpleDataSource";
        }
        if (url.startsWith("jdbc:h2:")) {
            return "org.h2.jdbcx.JdbcDataSource";
        }
        throw new CannotStart("PURSER_DB_URL must start with jdbc:postgresql: or jdbc:h2:,"
                + " as in jdbc:postgresql://127.0.0.1:5432/purser.");
    }
}
