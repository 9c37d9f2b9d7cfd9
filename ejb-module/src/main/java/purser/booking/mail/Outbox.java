package purser.booking.mail;

import jakarta.ejb.EJB;
import jakarta.ejb.Stateless;
import java.time.Duration;
import java.util.Optional;
import purser.core.Instants;

/** The short transactions before, during and after a delivery. A corrected address may discard the mail meanwhile. */
@Stateless
public class Outbox {

    @EJB
    private MailStore store;

    /** Empty if another node got there first. */
    public Optional<Letter> claim(long id) {
        return store.lock(id).flatMap(mail -> mail.claim(Instants.now()));
    }

    public void renew(long id) {
        store.lock(id).ifPresent(mail -> mail.renew(Instants.now()));
    }

    public void refused(long id, String reply) {
        store.lock(id).ifPresent(mail -> mail.refused(reply));
    }

    public void sent(long id) {
        store.lock(id).ifPresent(Mail::sent);
    }

    public void failed(long id, String error, Duration firstWait) {
        store.lock(id).ifPresent(mail -> mail.failed(error, firstWait, Instants.now()));
    }
}
