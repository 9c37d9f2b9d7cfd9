package purser.tests.pitfalls;

import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.hibernate.resource.jdbc.spi.StatementInspector;
import org.jspecify.annotations.Nullable;

/** Counts the statements that Hibernate sends from this thread, and the transactions that they run in. */
public class SqlMeter implements StatementInspector {
    private static final long serialVersionUID = 1L;
    private static final ThreadLocal<List<Sent>> SENT = new ThreadLocal<>();

    record Cost(long transactions, long selects, long writes) {}

    private record Sent(String sql, @Nullable Object transaction) {}

    static Cost of(Runnable work) {
        List<Sent> sent = new ArrayList<>();
        SENT.set(sent);
        try {
            work.run();
        } finally {
            SENT.remove();
        }
        long transactions = sent.stream()
                .map(Sent::transaction)
                .filter(Objects::nonNull)
                .distinct()
                .count();
        long selects = sent.stream()
                .filter(statement -> statement.sql().startsWith("select"))
                .count();
        return new Cost(transactions, selects, sent.size() - selects);
    }

    @Override
    public String inspect(String sql) {
        List<Sent> sent = SENT.get();
        if (sent != null) {
            sent.add(new Sent(sql, transactionKey()));
        }
        return sql;
    }

    private static @Nullable Object transactionKey() {
        try {
            return InitialContext.<TransactionSynchronizationRegistry>doLookup(
                            "java:comp/TransactionSynchronizationRegistry")
                    .getTransactionKey();
        } catch (NamingException e) {
            throw new IllegalStateException(e);
        }
    }
}
