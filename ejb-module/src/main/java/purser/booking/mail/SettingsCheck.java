package purser.booking.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;

/** Reads the mail variables as the EAR starts, so that a wrong one stops the deployment. */
@ApplicationScoped
public class SettingsCheck {
    void start(@Observes Startup unused) {
        MailSettings.read();
    }
}
