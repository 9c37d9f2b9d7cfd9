package purser.tests.pitfalls;

import static jakarta.ejb.TransactionAttributeType.NOT_SUPPORTED;
import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import jakarta.annotation.Resource;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.hibernate.jpa.HibernateHints;

/** Methods that are meant only to read, and write all the same. */
@Stateless
public class ReadingBean {
    static final String READER = "java:app/jdbc/pitfalls-reader";

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Purses purses;

    @Resource(lookup = READER)
    private DataSource reader;

    public long previewFeeUnderRequired(String id) {
        return afterFee(entities.find(Purse.class, id));
    }

    @TransactionAttribute(SUPPORTS)
    public long previewFeeUnderSupports(String id) {
        return afterFee(entities.find(Purse.class, id));
    }

    public long chargeFeeWithHibernateHint(String id) {
        return afterFee(findReadOnly(id));
    }

    public void removeWithHibernateHint(String id) {
        entities.remove(findReadOnly(id));
    }

    @TransactionAttribute(NOT_SUPPORTED)
    public void emptyWithJdbcHint(String id, boolean autoCommit) throws SQLException {
        try (Connection connection = purses.connect()) {
            connection.setReadOnly(true);
            connection.setAutoCommit(autoCommit);
            try {
                Purses.empty(connection, id);
            } finally {
                // Ends the local transaction, if there is one.
                connection.setAutoCommit(true);
            }
        }
    }

    public void emptyWithJdbcHintUnderRequired(String id) throws SQLException {
        try (Connection connection = purses.connect()) {
            connection.setReadOnly(true);
            Purses.empty(connection, id);
        }
    }

    public void emptyAsUserWhoMayOnlySelect(String id) throws SQLException {
        try (Connection connection = reader.getConnection()) {
            Purses.empty(connection, id);
        }
    }

    private Purse findReadOnly(String id) {
        return entities.createQuery("select p from Purse p where p.id = :id", Purse.class)
                .setParameter("id", id)
                .setHint(HibernateHints.HINT_READ_ONLY, true)
                .getSingleResult();
    }

    private static long afterFee(Purse purse) {
        purse.add(-1);
        return purse.balance();
    }
}
