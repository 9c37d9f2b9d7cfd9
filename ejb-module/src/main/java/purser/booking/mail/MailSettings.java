package purser.booking.mail;

import jakarta.mail.Authenticator;
import jakarta.mail.PasswordAuthentication;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** Where mail goes: to the relay that the variables describe, or through a session that the server manages. */
record MailSettings(
        @Nullable String sessionName,
        Properties relay,
        @Nullable PasswordAuthentication login,
        @Nullable String from,
        Duration firstWait) {

    private static final Duration NETWORK_WAIT = Duration.ofSeconds(10);

    /** RFC 5321 gives a relay this long to answer the final dot. Giving up sooner would send a second copy. */
    private static final Duration REPLY_WAIT = Duration.ofMinutes(10);

    private static final String TLS = "purser.smtp.tls";
    private static final String USER = "purser.smtp.user";
    private static final String PASSWORD = "purser.smtp.password";

    interface Variables extends Function<String, Optional<String>> {}

    static Optional<MailSettings> read() {
        Config config = ConfigProvider.getConfig(MailSettings.class.getClassLoader());
        return read(
                name -> name.equals(PASSWORD) ? verbatim(config, name) : config.getOptionalValue(name, String.class));
    }

    /** Empty if there is no relay. */
    static Optional<MailSettings> read(Variables variables) {
        Optional<String> session = variables.apply("purser.mail.session");
        Optional<String> host = variables.apply("purser.smtp.host");
        if (session.isPresent() || host.isEmpty()) {
            for (String name : List.of(TLS, USER, PASSWORD)) {
                if (variables.apply(name).isPresent()) {
                    throw mistake(name, "needs PURSER_SMTP_HOST, and has no effect on a PURSER_MAIL_SESSION");
                }
            }
        }
        if (session.isEmpty() && host.isEmpty()) {
            return Optional.empty();
        }
        PasswordAuthentication login = login(variables);
        return Optional.of(new MailSettings(
                session.orElse(null),
                relay(host.orElse(""), login != null, variables),
                login,
                variables.apply("purser.smtp.from").map(MailSettings::address).orElse(null),
                Duration.ofSeconds(number(variables, "purser.mail.first-retry-seconds", 10, 86_400))));
    }

    @SuppressWarnings("BanJNDI") // The name comes from the operator, never from a request.
    Session session() throws NamingException {
        Session session = sessionName == null ? ownSession() : InitialContext.doLookup(sessionName);
        Properties properties = session.getProperties();
        addWaits(properties);
        // The server's tls="true" only tries STARTTLS, and would log in without it at a relay that offers none.
        if (properties.containsKey("mail.smtp.user") && "true".equals(properties.get("mail.smtp.starttls.enable"))) {
            properties.putIfAbsent("mail.smtp.starttls.required", "true");
        }
        return session;
    }

    String sender(Session session) {
        return from != null ? from : session.getProperties().getProperty("mail.from", "purser@localhost");
    }

    static void addWaits(Properties session) {
        for (String prefix : List.of("mail.smtp.", "mail.smtps.")) {
            session.putIfAbsent(prefix + "connectiontimeout", Long.toString(NETWORK_WAIT.toMillis()));
            session.putIfAbsent(prefix + "writetimeout", Long.toString(NETWORK_WAIT.toMillis()));
            session.putIfAbsent(prefix + "timeout", Long.toString(REPLY_WAIT.toMillis()));
            session.putIfAbsent(prefix + "quitwait", "false");
        }
    }

    private Session ownSession() {
        return Session.getInstance(relay, new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                return login;
            }
        });
    }

    private static Properties relay(String host, boolean logsIn, Variables variables) {
        String given = variables.apply(TLS).orElse(logsIn ? "starttls" : "none");
        String tls = given.strip().toLowerCase(Locale.ROOT);
        int usualPort = switch (tls) {
            case "none" -> 25;
            case "starttls" -> 587;
            case "implicit" -> 465;
            default -> throw mistake(TLS, "must be starttls, implicit or none, not " + given);
        };
        if (logsIn && tls.equals("none")) {
            throw mistake(TLS, "must be starttls or implicit, since a login is sent only over TLS");
        }
        Properties relay = new Properties();
        relay.setProperty("mail.smtp.host", host);
        relay.setProperty("mail.smtp.port", String.valueOf(number(variables, "purser.smtp.port", usualPort, 65_535)));
        relay.setProperty("mail.smtp.auth", String.valueOf(logsIn));
        relay.setProperty("mail.smtp.starttls.required", String.valueOf(tls.equals("starttls")));
        relay.setProperty("mail.smtp.ssl.enable", String.valueOf(tls.equals("implicit")));
        return relay;
    }

    private static @Nullable PasswordAuthentication login(Variables variables) {
        Optional<String> user = variables.apply(USER);
        Optional<String> password = variables.apply(PASSWORD);
        if (user.isPresent() != password.isPresent()) {
            throw mistake(USER, "and PURSER_SMTP_PASSWORD must be set together");
        }
        return user.map(name -> new PasswordAuthentication(name, password.orElseThrow()))
                .orElse(null);
    }

    /** Config's own look-up would take a password's $ for the start of an expression. */
    private static Optional<String> verbatim(Config config, String name) {
        return StreamSupport.stream(config.getConfigSources().spliterator(), false)
                .flatMap(source -> Stream.ofNullable(source.getValue(name)))
                .findFirst()
                .filter(value -> !value.isEmpty());
    }

    private static int number(Variables variables, String name, int usual, int most) {
        String text = variables.apply(name).orElse(String.valueOf(usual)).strip();
        if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) > most) {
            throw mistake(name, "must be a whole number up to " + most + ", not " + text);
        }
        return Integer.parseInt(text);
    }

    private static String address(String text) {
        try {
            return new InternetAddress(text).toString();
        } catch (AddressException malformed) {
            throw mistake("purser.smtp.from", "must be one mail address, not " + text);
        }
    }

    private static IllegalStateException mistake(String name, String rule) {
        return new IllegalStateException(name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_") + " " + rule + ".");
    }
}
