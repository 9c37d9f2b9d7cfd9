package purser.tests.booking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.List;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import purser.tests.ledger.ExtraConstraint;
import purser.tests.support.Accounts;
import purser.tests.support.Api;
import purser.tests.support.Database;
import purser.tests.support.Suite;

@ArquillianTest
class MailIT {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Api api = Api.as("operator");
    private final GreenMail smtp = new GreenMail(onLoopback());
    private final String address = Accounts.unique("guest") + "@example.test";

    @AfterEach
    void stopSmtp() {
        smtp.stop();
    }

    private static ServerSetup onLoopback() {
        ServerSetup setup = new ServerSetup(Suite.SMTP_PORT, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
        setup.setServerStartupTimeout(PATIENCE.toMillis());
        return setup;
    }

    private static String guest() {
        return new Accounts().withOverdraft("EUR");
    }

    private static List<String> stored(String column, String recipient) {
        return Database.ledger().strings("select " + column + " from mail where recipient = ?", recipient);
    }

    private List<MimeMessage> received(String recipient) {
        return smtp.findReceivedMessages(user -> user.getEmail().equals(recipient), message -> true)
                .toList();
    }

    private MimeMessage awaitTheOneMailTo(String recipient) {
        await().atMost(PATIENCE).until(() -> stored("state", recipient).equals(List.of("SENT")));
        assertThat(received(recipient)).hasSize(1);
        return received(recipient).get(0);
    }

    @Test
    void aBookingStandsWhileTheMailServerIsDownAndItsMailFollowsLater() throws Exception {
        Voyage voyage = Voyage.of(2);
        smtp.start();
        voyage.book(1, guest(), "early-" + address).expect(201);
        awaitTheOneMailTo("early-" + address);
        smtp.stop();

        String booking = voyage.book(2, guest(), address).expect(201).field("id");
        await().atMost(PATIENCE).until(() -> stored("last_error", address).get(0) != null);

        assertThat(api.get("/mail?limit=1000").items())
                .filteredOn(mail -> mail.get("bookingId").asText().equals(booking))
                .singleElement()
                .satisfies(mail -> assertThat(mail.get("lastError").asText()).contains("connect"));
        assertThat(voyage.freeCabins()).isEmpty();
        smtp.start();
        assertThat(awaitTheOneMailTo(address).getContent().toString())
                .contains("booking " + booking, "Cabin: 2", "100.00 EUR");
        assertThat(received("early-" + address)).isEmpty();
    }

    @Test
    void aBookingThatRolledBackOrWasCancelledInTimeSendsNothing() {
        Voyage voyage = Voyage.of(1);
        String key = Accounts.unique("doomed");
        ExtraConstraint doom = ExtraConstraint.failingTheCommitOf(key);
        try (doom) {
            api.key(key)
                    .post("/bookings", voyage.order(1, guest(), "doomed-" + address))
                    .expect(409, "conflict");
        }
        Voyage.cancel(voyage.book(1, guest(), "cancelled-" + address).field("id"))
                .expect(200);

        voyage.book(1, guest(), address).expect(201);
        smtp.start();
        awaitTheOneMailTo(address);

        assertThat(stored("state", "doomed-" + address)).isEmpty();
        assertThat(stored("state", "cancelled-" + address)).containsExactly("WITHDRAWN");
        assertThat(received("doomed-" + address)).isEmpty();
    }

    @Test
    void aCruisesNameCannotAddAHeaderOrEndTheMessage() throws Exception {
        smtp.start();

        Voyage.of(1, "Ålesund\r\nBcc: spy@example.test\r\n.\r\nQUIT")
                .book(1, guest(), address)
                .expect(201);

        MimeMessage mail = awaitTheOneMailTo(address);
        assertThat(mail.getSubject()).endsWith("confirmed: Ålesund Bcc: spy@example.test . QUIT");
        assertThat(mail.getHeader("Bcc")).isNull();
        assertThat(mail.getContent().toString()).contains("Ålesund", "Cabin: 1");
        assertThat(received("spy@example.test")).isEmpty();
    }

    @Test
    void anEmailMustBeOnePlainAddress() {
        Voyage voyage = Voyage.of(1);
        String guest = guest();

        for (String email : List.of(
                "a@example.test\r\nBcc: b@example.test",
                "a@example.test,b@example.test",
                "A <a@example.test>",
                "all:a@example.test;",
                "nobody")) {
            assertThat(voyage.book(1, guest, email)
                            .expect(400, "invalid-request")
                            .field("detail"))
                    .startsWith("email");
        }
        assertThat(voyage.bookings()).isZero();
    }
}
