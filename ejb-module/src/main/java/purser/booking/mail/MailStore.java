package purser.booking.mail;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;

@Stateless
public class MailStore {

    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    public void queue(Letter letter) {
        entities.persist(new Mail(letter));
    }

    public void withdraw(long bookingId) {
        entities.createQuery(
                        "update Mail m set m.state = :withdrawn where m.bookingId = :booking and m.state = :waiting")
                .setParameter("withdrawn", MailState.WITHDRAWN)
                .setParameter("waiting", MailState.WAITING)
                .setParameter("booking", bookingId)
                .executeUpdate();
    }

    public Mail lock(long id) {
        return entities.find(Mail.class, id, LockModeType.PESSIMISTIC_WRITE);
    }
}
