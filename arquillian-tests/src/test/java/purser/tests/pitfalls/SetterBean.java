package purser.tests.pitfalls;

import static jakarta.ejb.TransactionAttributeType.REQUIRES_NEW;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.function.Consumer;

/** A fine-grained bean: each call finds the purse and changes one field. */
@Stateless
public class SetterBean {
    @PersistenceContext
    private EntityManager entities;

    public void set(String id, Consumer<Purse> setter) {
        setter.accept(entities.find(Purse.class, id));
    }

    @TransactionAttribute(REQUIRES_NEW)
    public void setInNewTransaction(String id, Consumer<Purse> setter) {
        setter.accept(entities.find(Purse.class, id));
    }
}
