package purser.ledger.journal;

import jakarta.persistence.EntityManager;
import jakarta.persistence.OptimisticLockException;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.generator.BeforeExecutionGenerator;
import org.hibernate.generator.EventType;
import purser.core.Chunks;
import purser.core.Metadata;
import purser.ledger.accounts.Account;
import purser.ledger.accounts.LockedAccounts;
import purser.storage.Database;
import purser.storage.Jdbc;

/** Writes many transfers with a few statements. WritePathsIT holds its rows equal to those that JPA writes for one. */
final class BulkWriter {
    private static final int TRANSFERS_PER_STATEMENT = 2000;

    /** An array in H2 holds at most 65,536. */
    private static final int ROWS_PER_STATEMENT = 50_000;

    /** The time and the date are sent several times, and are slow to print. */
    private record Head(long id, Settlement settlement, String postedAt, String date) {
        Head(long id, Settlement settlement) {
            this(
                    id,
                    settlement,
                    settlement.postedAt().toString(),
                    settlement.description().postedDate().toString());
        }

        Description said() {
            return settlement.description();
        }

        Stream<Line> lines() {
            return IntStream.range(0, settlement.movements().size())
                    .mapToObj(
                            line -> new Line(this, line, settlement.movements().get(line)));
        }
    }

    private record Line(Head head, int number, Movement movement) {}

    private static final Columns<Head> TRANSFER = new Columns<Head>()
            .with("id", "bigint", Head::id)
            .with("kind", "varchar", head -> head.said().kind())
            .with("book_date", "date", Head::date)
            .with("memo", "varchar", head -> head.said().memo())
            .with("reference", "varchar", head -> head.said().reference())
            .with("metadata", "varchar", head -> Metadata.write(head.said().metadata()))
            .with("reversal_of", "bigint", head -> head.said().reversalOf())
            .with("origin", "varchar", head -> head.said().origin())
            .with("posted_at", "timestamptz", Head::postedAt)
            .with("posted_by", "varchar", head -> head.settlement().postedBy());

    private static final Columns<Line> ENTRY = new Columns<Line>()
            .with("transfer_id", "bigint", line -> line.head().id())
            .with("line", "integer", Line::number)
            .with("account", "varchar", line -> line.movement().account())
            .with("counterparty", "varchar", line -> line.movement().counterparty())
            .with("currency", "varchar", line -> line.movement().amount().currency())
            .with("amount", "numeric", line -> line.movement().amount().amount())
            .with("balance_after", "numeric", line -> line.movement().balanceAfter())
            .with("posted_at", "timestamptz", line -> line.head().postedAt())
            .with("book_date", "date", line -> line.head().date());

    private static final Columns<Head> UNSEALED = new Columns<Head>()
            .with("posted_at", "timestamptz", Head::postedAt)
            .with("transfer_id", "bigint", Head::id);

    private static final Columns<Account.Standing> STANDING = new Columns<Account.Standing>()
            .with("code", "varchar", Account.Standing::code)
            .with("balance", "numeric", Account.Standing::balance)
            .with("held", "numeric", Account.Standing::held)
            .with("last_posted_at", "timestamptz", Account.Standing::lastPostedAt)
            .with("version", "bigint", Account.Standing::version);

    private final EntityManager entities;
    private final Database database;

    BulkWriter(EntityManager entities) {
        this.entities = entities;
        this.database = Database.of(entities);
    }

    List<Long> write(List<Settlement> settlements, LockedAccounts accounts, IntConsumer written) {
        List<Head> heads = numbered(settlements);
        for (List<Head> chunk : Chunks.of(heads, TRANSFERS_PER_STATEMENT)) {
            insert("transfer", TRANSFER, chunk);
            insert("entry", ENTRY, chunk.stream().flatMap(Head::lines).toList());
            insert("unsealed", UNSEALED, chunk);
            written.accept(chunk.size());
        }
        List<Account> moved = settlements.stream()
                .flatMap(settlement -> settlement.movements().stream())
                .map(Movement::account)
                .distinct()
                .map(code -> accounts.find(code).orElseThrow())
                .toList();
        Chunks.of(moved, ROWS_PER_STATEMENT).forEach(this::update);
        return heads.stream().map(Head::id).toList();
    }

    /** From the block of ids that single transfers use, so that most cost no statement. */
    private List<Head> numbered(List<Settlement> settlements) {
        SessionImplementor session = entities.unwrap(SessionImplementor.class);
        BeforeExecutionGenerator ids = (BeforeExecutionGenerator) session.getFactory()
                .getMappingMetamodel()
                .getEntityDescriptor(Transfer.class)
                .getGenerator();
        return settlements.stream()
                .map(settlement -> new Head((Long) ids.generate(session, null, null, EventType.INSERT), settlement))
                .toList();
    }

    private <T> void insert(String table, Columns<T> columns, List<T> rows) {
        String sql = columns.insertInto(table, database);
        Chunks.of(rows, ROWS_PER_STATEMENT)
                .forEach(chunk -> Jdbc.run(entities, connection -> columns.send(connection, sql, chunk)));
    }

    /** Does what JPA would, the version's check included. The entities are then out of date, so they are let go. */
    private void update(List<Account> accounts) {
        String set =
                " set balance = given.balance, held = given.held, last_posted_at = given.last_posted_at, version = a.version + 1";
        String match = "a.code = given.code and a.version = given.version";
        String sql = database == Database.POSTGRESQL
                ? "update account a" + set + " from " + STANDING.source(database) + " where " + match
                : "merge into account a using " + STANDING.source(database) + " on " + match
                        + " when matched then update" + set;
        List<Account.Standing> rows = accounts.stream().map(Account::standing).toList();
        if (Jdbc.call(entities, connection -> STANDING.send(connection, sql, rows)) != rows.size()) {
            throw new OptimisticLockException("An account has changed since this transaction read it.");
        }
        accounts.forEach(entities::detach);
    }
}
