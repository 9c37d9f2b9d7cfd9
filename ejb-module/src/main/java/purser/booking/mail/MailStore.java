package purser.booking.mail;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import purser.storage.ById;
import purser.storage.Select;

@Stateless
public class MailStore {

    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    public void queue(Confirmation confirmation) {
        entities.persist(new Mail(confirmation.letter()));
    }

    public void withdraw(long bookingId) {
        entities.createQuery(
                        "update Mail m set m.state = :withdrawn where m.bookingId = :booking and m.state in :unsent")
                .setParameter("withdrawn", MailState.WITHDRAWN)
                .setParameter("unsent", List.of(MailState.WAITING, MailState.FAILED))
                .setParameter("booking", bookingId)
                .executeUpdate();
    }

    /**
     * Makes way for a mail to another address. That one gets a row of its own, so that a delivery to the old address
     * that is under way cannot mark it as sent.
     */
    public void discard(long bookingId) {
        entities.createQuery("delete from Mail m where m.bookingId = :booking")
                .setParameter("booking", bookingId)
                .executeUpdate();
    }

    /** So that no confirmation goes out later with a name or a day that has been corrected. */
    public void rewordUnsent(String cruise) {
        List<Confirmation> unsent = new Select<>(entities, Confirmation.class, """
                        select b.id, m.recipient, c.name, c.departs, b.cabin, b.fare, b.currency, b.account
                        from Mail m join Booking b on b.id = m.bookingId join Cruise c on c.code = b.cruise""")
                .where("c.code = ? and m.state in (?, ?)", cruise, MailState.WAITING, MailState.FAILED)
                .list();
        Map<Long, Letter> letters =
                unsent.stream().collect(Collectors.toMap(Confirmation::bookingId, Confirmation::letter));
        new Select<>(entities, Mail.class, "select m from Mail m")
                .whereIn("m.bookingId", letters.keySet())
                .list()
                .forEach(mail -> mail.reword(
                        Objects.requireNonNull(letters.get(mail.view().bookingId()))));
    }

    /** Empty if it has been discarded. */
    public Optional<Mail> lock(long id) {
        return ById.lock(entities, Mail.class, id);
    }
}
