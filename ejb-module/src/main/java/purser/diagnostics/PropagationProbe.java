package purser.diagnostics;

import jakarta.annotation.Resource;
import jakarta.ejb.Stateless;
import jakarta.transaction.TransactionSynchronizationRegistry;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** One method per attribute, which ejb-jar.xml assigns. Each writes a row and returns its transaction's key, or null. */
@Stateless
public class PropagationProbe {
    @Resource(lookup = ScratchRows.DATA_SOURCE)
    private DataSource dataSource;

    @Resource
    private TransactionSynchronizationRegistry transactions;

    public @Nullable Object required(String run, int id) {
        return write(run, id);
    }

    public @Nullable Object requiresNew(String run, int id) {
        return write(run, id);
    }

    public @Nullable Object mandatory(String run, int id) {
        return write(run, id);
    }

    public @Nullable Object supports(String run, int id) {
        return write(run, id);
    }

    public @Nullable Object notSupported(String run, int id) {
        return write(run, id);
    }

    public @Nullable Object never(String run, int id) {
        return write(run, id);
    }

    private @Nullable Object write(String run, int id) {
        ScratchRows.use(dataSource, run, rows -> rows.insert(id, 0));
        return transactions.getTransactionKey();
    }
}
