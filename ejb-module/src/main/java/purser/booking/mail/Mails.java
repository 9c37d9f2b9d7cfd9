package purser.booking.mail;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.ejb.Stateless;
import purser.audit.AuditStore;
import purser.core.Instants;
import purser.core.Refusal;
import purser.core.Roles;

@Stateless
@RolesAllowed({Roles.OPERATOR, Roles.ADMIN})
public class Mails {

    @EJB
    private MailStore store;

    @EJB
    private AuditStore audit;

    public MailView resend(ResendOrder order) throws Refusal {
        Mail mail = store.lock(order.mailId()).orElseThrow(() -> Refusal.notFound("mail", order.mailId()));
        mail.resend(Instants.now());
        audit.done(order);
        return mail.view();
    }
}
