package purser.tests.pitfalls;

import static jakarta.ejb.TransactionAttributeType.NOT_SUPPORTED;

import jakarta.annotation.Resource;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceUnit;

/** The same work with and without a transaction. Methods without an annotation are Required. */
@Stateless
public class MissingTransactionBean {
    @Inject
    private Purses purses;

    @PersistenceContext
    private EntityManager containerManaged;

    @PersistenceUnit
    private EntityManagerFactory factory;

    @Resource
    private SessionContext context;

    @TransactionAttribute(NOT_SUPPORTED)
    public void moveWithoutTransaction(Move move) {
        purses.debit(move);
        purses.credit(move);
    }

    public void move(Move move) {
        purses.debit(move);
        purses.credit(move);
    }

    /** A plain Java call: the container never sees it, so the Required on {@link #move} does nothing. */
    @TransactionAttribute(NOT_SUPPORTED)
    public void moveBySelfCall(Move move) {
        move(move);
    }

    @TransactionAttribute(NOT_SUPPORTED)
    public void moveThroughContainer(Move move) {
        context.getBusinessObject(MissingTransactionBean.class).move(move);
    }

    @TransactionAttribute(NOT_SUPPORTED)
    public void persistWithoutTransaction(String id) {
        containerManaged.persist(new Purse(id));
    }

    public void persist(String id) {
        containerManaged.persist(new Purse(id));
    }

    @TransactionAttribute(NOT_SUPPORTED)
    public void persistInOwnContextWithoutTransaction(String id) {
        persistInOwnContext(id);
    }

    public void persistInOwnContext(String id) {
        try (EntityManager applicationManaged = factory.createEntityManager()) {
            applicationManaged.persist(new Purse(id));
        }
    }
}
