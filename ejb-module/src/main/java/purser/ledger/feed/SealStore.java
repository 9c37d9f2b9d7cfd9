package purser.ledger.feed;

import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import purser.storage.ById;
import purser.storage.Jdbc;
import purser.storage.Plans;
import purser.storage.Select;

@Stateless
public class SealStore {

    static final int SEALS_PER_ROUND = 1000;

    /** Without the casts, PostgreSQL's simple query mode cannot tell the arrays' types. */
    private static final String INSERT = """
            insert into seal (sequence, transfer_id, hash)
            select * from unnest(cast(? as bigint array), cast(? as bigint array), cast(? as bytea array))""";

    private record Waiting(long transferId, Instant postedAt) {}

    @PersistenceContext(unitName = "purser")
    private EntityManager entities;

    /**
     * Seals the oldest that wait, and gives their number. On one account, transfers commit in the order of their posting
     * times. So whatever precedes a transfer in a statement is sealed already, or is seen by the same query and sorts first.
     */
    public int sealOldest() {
        FeedHead head = ById.lock(entities, FeedHead.class, FeedHead.ONLY_ROW).orElseThrow();
        List<Waiting> waiting = new Select<>(
                        entities, Waiting.class, "select u.id.transferId, u.id.postedAt from Unsealed u")
                .orderBy("u.id.postedAt, u.id.transferId")
                .list(SEALS_PER_ROUND);
        if (waiting.isEmpty()) {
            return 0;
        }
        List<Long> ids = waiting.stream().map(Waiting::transferId).toList();
        Map<Long, Digest> digests = digests(ids);
        List<Sealed> seals = new ArrayList<>();
        for (long id : ids) {
            // A transfer that someone has removed must not stop the feed. Verification reports it.
            head.moveTo(head.link().next(digests.getOrDefault(id, new Digest())));
            seals.add(new Sealed(id, head.link()));
        }
        Jdbc.run(entities, connection -> {
            insert(connection, seals);
            dequeue(
                    connection,
                    waiting.get(0).postedAt(),
                    waiting.get(waiting.size() - 1).postedAt(),
                    ids);
        });
        return seals.size();
    }

    public Link head() {
        return ById.find(entities, FeedHead.class, FeedHead.ONLY_ROW)
                .orElseThrow()
                .link();
    }

    /** Hashes every transfer up to the head anew, a round at a time. */
    public Optional<Breach> firstBreach(Link head, @Nullable Link noted) {
        Walk walk = new Walk(head, noted);
        while (walk.goesOn()) {
            List<Sealed> seals = Sealed.after(entities, walk.position(), SEALS_PER_ROUND);
            walk.over(seals, digests(Sealed.ids(seals)));
        }
        return walk.breach().or(this::stray);
    }

    /** What lies outside the chain. Each question is one statement, so a sealer at work cannot confuse it. */
    private Optional<Breach> stray() {
        return first("select min(s.sequence) from Seal s, FeedHead h where s.sequence < 1 or s.sequence > h.sequence")
                .map(sequence -> new Breach(sequence, "Seal " + sequence + " lies outside the chain."))
                .or(() -> first("""
                        select min(t.id) from Transfer t
                        where not exists (select 1 from Seal s where s.transferId = t.id)
                        and not exists (select 1 from Unsealed u where u.id.postedAt = t.postedAt and u.id.transferId = t.id)""")
                        .map(id -> new Breach(null, "Transfer " + id + " has no seal, and does not wait for one.")))
                .or(() -> first("""
                        select min(e.id.transferId) from Entry e
                        where not exists (select 1 from Transfer t where t.id = e.id.transferId)""")
                        .map(id -> new Breach(null, "An entry names transfer " + id + ", which does not exist.")));
    }

    private Optional<Long> first(String query) {
        return Optional.ofNullable(entities.createQuery(query, Long.class).getSingleResult());
    }

    private Map<Long, Digest> digests(List<Long> ids) {
        Plans.renewFor(entities, ids);
        return Jdbc.call(entities, connection -> TransferDigests.of(connection, ids));
    }

    private static void insert(Connection connection, List<Sealed> seals) throws SQLException {
        try (PreparedStatement insert = connection.prepareStatement(INSERT)) {
            insert.setObject(
                    1, seals.stream().map(seal -> seal.link().sequence()).toArray(Long[]::new));
            insert.setObject(2, Sealed.ids(seals).toArray(Long[]::new));
            insert.setObject(3, seals.stream().map(seal -> seal.link().bytes()).toArray(byte[][]::new));
            insert.executeUpdate();
        }
    }

    /** The times only lead to the rows: one in between may have committed since it was read. */
    private static void dequeue(Connection connection, Instant first, Instant last, List<Long> ids)
            throws SQLException {
        try (PreparedStatement delete = connection.prepareStatement(
                "delete from unsealed where posted_at between ? and ? and transfer_id = any(?)")) {
            delete.setObject(1, first.atOffset(ZoneOffset.UTC));
            delete.setObject(2, last.atOffset(ZoneOffset.UTC));
            delete.setObject(3, ids.toArray(Long[]::new));
            delete.executeUpdate();
        }
    }
}
