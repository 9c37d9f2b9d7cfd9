package purser.booking.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailSettingsTest {

    private static Optional<MailSettings> read(String variables) {
        Map<String, String> given = Stream.of(variables.split(" "))
                .map(variable -> variable.split("="))
                .collect(Collectors.toMap(pair -> "purser." + pair[0], pair -> pair[1]));
        return MailSettings.read(name -> Optional.ofNullable(given.get(name)));
    }

    @ParameterizedTest
    @CsvSource({
        "smtp.host=h, 25, false, false",
        "smtp.host=h smtp.user=u smtp.password=p, 587, true, false",
        "smtp.host=h smtp.tls=STARTTLS smtp.port=25, 25, true, false",
        "smtp.host=h smtp.tls=implicit, 465, false, true"
    })
    void aLoginAsksForTlsAndThePortFollowsIt(String variables, String port, String startTls, String implicit) {
        assertThat(read(variables).orElseThrow().relay())
                .containsEntry("mail.smtp.port", port)
                .containsEntry("mail.smtp.starttls.required", startTls)
                .containsEntry("mail.smtp.ssl.enable", implicit);
    }

    @ParameterizedTest
    @CsvSource({
        "smtp.host=h smtp.tls=yes, PURSER_SMTP_TLS must be starttls",
        "smtp.host=h smtp.tls=none smtp.user=u smtp.password=secret, only over TLS",
        "smtp.host=h smtp.user=u, must be set together",
        "smtp.host=h smtp.password=secret, must be set together",
        "smtp.user=u smtp.password=secret, PURSER_SMTP_USER needs PURSER_SMTP_HOST",
        "mail.session=s smtp.host=h smtp.tls=implicit, no effect on a PURSER_MAIL_SESSION",
        "smtp.host=h smtp.port=65536, PURSER_SMTP_PORT must be",
        "smtp.host=h smtp.from=<a@, PURSER_SMTP_FROM must be",
        "smtp.host=h mail.first-retry-seconds=soon, PURSER_MAIL_FIRST_RETRY_SECONDS must be"
    })
    void aMistakeIsNamedWithoutThePassword(String variables, String message) {
        assertThatThrownBy(() -> read(variables)).hasMessageContaining(message).hasMessageNotContaining("secret");
    }
}
