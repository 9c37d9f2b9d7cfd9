package purser.diagnostics;

import jakarta.annotation.Resource;
import jakarta.ejb.EJBException;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.transaction.HeuristicMixedException;
import jakarta.transaction.HeuristicRollbackException;
import jakarta.transaction.NotSupportedException;
import jakarta.transaction.RollbackException;
import jakarta.transaction.SystemException;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.UserTransaction;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** The two bean-managed rows of the table. ejb-jar.xml makes this bean manage its own transactions. */
@Stateless
public class BeanManagedProbe {
    @Resource(lookup = ScratchRows.DATA_SOURCE)
    private DataSource dataSource;

    @Resource
    private SessionContext context;

    @Resource
    private TransactionSynchronizationRegistry transactions;

    public @Nullable Object begins(String run, int id) {
        UserTransaction transaction = context.getUserTransaction();
        try {
            transaction.begin();
            Object key = idle(run, id);
            transaction.commit();
            return key;
        } catch (NotSupportedException
                | SystemException
                | RollbackException
                | HeuristicMixedException
                | HeuristicRollbackException e) {
            throw new EJBException(e);
        }
    }

    public @Nullable Object idle(String run, int id) {
        ScratchRows.use(dataSource, run, rows -> rows.insert(id, 0));
        return transactions.getTransactionKey();
    }
}
