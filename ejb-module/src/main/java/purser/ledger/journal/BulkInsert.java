package purser.ledger.journal;

import jakarta.persistence.EntityManager;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.jspecify.annotations.Nullable;
import purser.core.Chunks;

/** Writes many transfers on the transaction's own connection, as one array for each column instead of one entity a row. */
final class BulkInsert {

    private static final int ROWS_PER_STATEMENT = 2000;

    private static final String TRANSFERS = """
            insert into transfer (id, kind, memo, reference, posted_at, posted_by)
            select cast(a as bigint), b, c, d, cast(e as timestamp(6) with time zone), f
            from unnest(?, ?, ?, ?, ?, ?) as given(a, b, c, d, e, f)""";
    private static final String ENTRIES = """
            insert into entry (transfer_id, line, account, counterparty, currency, amount, balance_after, posted_at)
            select cast(a as bigint), cast(b as integer), c, d, e, cast(f as numeric(28, 4)), cast(g as numeric(28, 4)),
              cast(h as timestamp(6) with time zone)
            from unnest(?, ?, ?, ?, ?, ?, ?, ?) as given(a, b, c, d, e, f, g, h)""";

    private record Numbered(long id, Settlement settlement) {}

    private final Session session;
    private final String user;

    BulkInsert(EntityManager entities, String user) {
        this.session = entities.unwrap(Session.class);
        this.user = user;
    }

    void write(List<Settlement> settlements, IntConsumer written) {
        session.doWork(connection -> {
            List<List<Numbered>> chunks = Chunks.of(numbered(connection, settlements), ROWS_PER_STATEMENT);
            for (List<Numbered> chunk : chunks) {
                insert(
                        connection,
                        TRANSFERS,
                        chunk.stream().map(this::transferRow).toList());
            }
            forgetPlans(connection);
            for (List<Numbered> chunk : chunks) {
                insert(
                        connection,
                        ENTRIES,
                        chunk.stream().flatMap(BulkInsert::entryRows).toList());
                written.accept(chunk.size());
            }
        });
    }

    /** Takes ids as Hibernate's pooled-lo optimizer does: each value of the sequence starts a block. */
    private static List<Numbered> numbered(Connection connection, List<Settlement> settlements) throws SQLException {
        List<Numbered> numbered = new ArrayList<>();
        try (PreparedStatement next = connection.prepareStatement("select nextval('" + Transfer.IDS + "')")) {
            for (List<Settlement> block : Chunks.of(settlements, Transfer.IDS_PER_FETCH)) {
                try (ResultSet first = next.executeQuery()) {
                    first.next();
                    long id = first.getLong(1);
                    for (Settlement settlement : block) {
                        numbered.add(new Numbered(id++, settlement));
                    }
                }
            }
        }
        return numbered;
    }

    /** A foreign key check planned while the transfer table was tiny would scan all of it for every entry. */
    private void forgetPlans(Connection connection) throws SQLException {
        if (session.getSessionFactory()
                        .unwrap(SessionFactoryImplementor.class)
                        .getJdbcServices()
                        .getDialect()
                instanceof PostgreSQLDialect) {
            try (Statement statement = connection.createStatement()) {
                statement.execute("discard plans");
            }
        }
    }

    private List<@Nullable String> transferRow(Numbered transfer) {
        Posting posting = transfer.settlement().posting();
        return Arrays.asList(
                Long.toString(transfer.id()),
                posting.kind().name(),
                posting.memo(),
                posting.reference(),
                transfer.settlement().postedAt().toString(),
                user);
    }

    private static Stream<List<@Nullable String>> entryRows(Numbered transfer) {
        List<Movement> movements = transfer.settlement().movements();
        String postedAt = transfer.settlement().postedAt().toString();
        return IntStream.range(0, movements.size()).mapToObj(line -> {
            Movement movement = movements.get(line);
            return List.of(
                    Long.toString(transfer.id()),
                    Integer.toString(line),
                    movement.account(),
                    movement.counterparty(),
                    movement.amount().currency(),
                    movement.amount().amount().toPlainString(),
                    movement.balanceAfter().toPlainString(),
                    postedAt);
        });
    }

    private static void insert(Connection connection, String sql, List<List<@Nullable String>> rows)
            throws SQLException {
        try (PreparedStatement insert = connection.prepareStatement(sql)) {
            for (int column = 0; column < rows.get(0).size(); column++) {
                int index = column;
                insert.setArray(
                        column + 1,
                        connection.createArrayOf(
                                "varchar",
                                rows.stream().map(row -> row.get(index)).toArray(String[]::new)));
            }
            insert.executeUpdate();
        }
    }
}
