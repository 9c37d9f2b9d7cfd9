package purser.tests.booking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import javax.net.ssl.SSLContext;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.as.controller.client.helpers.Operations;
import org.jboss.dmr.ModelNode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import purser.tests.booking.GuardedRelay.Tls;
import purser.tests.support.Accounts;
import purser.tests.support.Certificates;
import purser.tests.support.Database;
import purser.tests.support.Suite;

/** One mail meets each relay that must not have it, and then the right one. */
@ArquillianTest
@Tag("once")
class SecureRelayIT {
    private static final String PASSWORD = "pa$$word\\$ æøå";

    private final Voyage voyage = Voyage.of(1);
    private final String address = Accounts.unique("guest") + "@example.test";
    private final Deque<String> properties = new ArrayDeque<>();

    @BeforeEach
    void withdrawOtherTestsMail() {
        Database.ledger().update("update mail set state = 'WITHDRAWN' where state = 'WAITING'");
    }

    @AfterEach
    void returnToThePlainRelay() {
        properties.forEach(name -> Suite.management()
                .execute(Operations.createRemoveOperation(Operations.createAddress("system-property", name))));
    }

    @ParameterizedTest
    @EnumSource(names = {"STARTTLS", "IMPLICIT"})
    void theVariablesGiveTheLoginOnlyToTheRightRelay(Tls tls) {
        set("purser.smtp.tls", tls.name().toLowerCase(Locale.ROOT));
        set("purser.smtp.from", "purser@example.test");
        set("purser.smtp.user", "ferry");
        set("purser.smtp.password", PASSWORD);

        assertThat(deliverPastWrongRelays(tls, "127.0.0.1")).contains("From: purser@example.test");
    }

    @ParameterizedTest
    @EnumSource(names = {"STARTTLS", "IMPLICIT"})
    void aSessionOfTheServerGivesTheLoginOnlyToTheRightRelay(Tls tls) {
        set("purser.mail.session", addSession(tls));

        assertThat(deliverPastWrongRelays(tls, "localhost")).contains("From: desk@example.test");
    }

    private String deliverPastWrongRelays(Tls tls, String host) {
        SSLContext right = Certificates.trusted(host);
        voyage.book(1, new Accounts().withOverdraft("EUR"), address).expect(201);

        String noTls = tls == Tls.STARTTLS ? "does not support STARTTLS" : "Unsupported or unrecognized SSL message";
        assertThat(turnedAway(new GuardedRelay(Tls.NONE, right, PASSWORD), noTls).logins)
                .isEmpty();
        assertThat(turnedAway(new GuardedRelay(tls, Certificates.untrusted(host), PASSWORD), "PKIX path").logins)
                .isEmpty();
        assertThat(turnedAway(new GuardedRelay(tls, Certificates.trusted("other.test"), PASSWORD), "No subject alt")
                        .logins)
                .isEmpty();
        assertThat(turnedAway(new GuardedRelay(tls, right, "another"), "535").logins)
                .isNotEmpty();

        try (GuardedRelay relay = new GuardedRelay(tls, right, PASSWORD)) {
            tryUntil("SENT");
            assertThat(relay.logins).containsExactly("ferry:" + PASSWORD);
            assertThat(relay.messages).singleElement().asString().contains("To: " + address);
            return relay.messages.get(0);
        }
    }

    private GuardedRelay turnedAway(GuardedRelay relay, String reason) {
        try (relay) {
            assertThat(tryUntil(reason)).startsWith("WAITING").doesNotContain(PASSWORD);
        }
        assertThat(relay.messages).isEmpty();
        return relay;
    }

    /** Cuts each wait short until the mail's state or its last error holds the text, and returns both. */
    private String tryUntil(String text) {
        return await().atMost(Duration.ofSeconds(30)).until(this::makeDue, outcome -> outcome.contains(text));
    }

    private String makeDue() {
        Database.ledger().update("update mail set next_attempt_at = queued_at where recipient = ?", address);
        return Database.ledger()
                .strings("select state || ' ' || coalesce(last_error, '') from mail where recipient = ?", address)
                .get(0);
    }

    private void set(String name, String value) {
        Suite.management().setSystemProperty(name, value);
        properties.push(name);
    }

    /** What the server's own manual prescribes. It stays, since removing it would call for a reload. */
    private static String addSession(Tls tls) {
        String name = Accounts.unique("relay");
        ModelNode binding = Operations.createAddOperation(Operations.createAddress(
                "socket-binding-group", "standard-sockets", "remote-destination-outbound-socket-binding", name));
        binding.get("host").set("localhost");
        binding.get("port").set(Suite.SMTP_PORT);
        ModelNode session =
                Operations.createAddOperation(Operations.createAddress("subsystem", "mail", "mail-session", name));
        session.get("jndi-name").set("java:jboss/mail/" + name);
        session.get("from").set("desk@example.test");
        ModelNode server = Operations.createAddOperation(
                Operations.createAddress("subsystem", "mail", "mail-session", name, "server", "smtp"));
        server.get("outbound-socket-binding-ref").set(name);
        server.get(tls == Tls.STARTTLS ? "tls" : "ssl").set(true);
        server.get("username").set("ferry");
        server.get("password").set(PASSWORD);

        ModelNode all = Operations.createCompositeOperation();
        all.get("steps").add(binding).add(session).add(server);
        all.get("operation-headers", "allow-resource-service-restart").set(true);
        Suite.management().execute(all);
        return "java:jboss/mail/" + name;
    }
}
