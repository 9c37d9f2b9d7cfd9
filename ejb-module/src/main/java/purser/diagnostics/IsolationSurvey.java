package purser.diagnostics;

import jakarta.annotation.Resource;
import jakarta.ejb.EJB;
import jakarta.ejb.EJBException;
import jakarta.ejb.Stateless;
import jakarta.enterprise.concurrent.ManagedThreadFactory;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import javax.sql.DataSource;
import purser.txpolicy.Isolation;
import purser.txpolicy.TryAgainException;

/** Tries every anomaly at every level. It runs in no transaction, so its own statements commit at once. */
@Stateless
public class IsolationSurvey {
    private static final Duration TIME_LIMIT = Duration.ofSeconds(30);
    private static final Duration WIND_DOWN = Duration.ofSeconds(2);

    @EJB
    private IsolationLab lab;

    @Resource(lookup = ScratchRows.DATA_SOURCE)
    private DataSource dataSource;

    /** Not an executor, whose queue could hold one party back while the other waits for it. */
    @Resource
    private ManagedThreadFactory threads;

    public IsolationReport measure() {
        long deadline = System.nanoTime() + TIME_LIMIT.toNanos();
        try (Connection observer = dataSource.getConnection()) {
            DatabaseMetaData database = observer.getMetaData();
            LockMonitor monitor = LockMonitor.of(database.getDatabaseProductName());
            List<IsolationRow> rows = new ArrayList<>();
            for (Isolation level : Isolation.values()) {
                List<Finding> findings = new ArrayList<>();
                for (Anomaly anomaly : Anomaly.values()) {
                    findings.add(attempt(
                            anomaly,
                            level,
                            new ScratchRows(observer, UUID.randomUUID().toString()),
                            monitor,
                            deadline));
                }
                rows.add(IsolationRow.of(level, List.copyOf(findings)));
            }
            return new IsolationReport(
                    database.getDatabaseProductName(), database.getDatabaseProductVersion(), List.copyOf(rows));
        } catch (SQLException e) {
            throw new EJBException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TryAgainException("The isolation run was interrupted.", e);
        }
    }

    private Finding attempt(Anomaly anomaly, Isolation level, ScratchRows rows, LockMonitor monitor, long deadline)
            throws SQLException, InterruptedException {
        List<Party> parties =
                List.of(new Party(rows.run(), monitor, deadline), new Party(rows.run(), monitor, deadline));
        List<Thread> running = parties.stream()
                .map(party -> threads.newThread(() -> party.runIn(labAt(level))))
                .toList();
        try {
            rows.insert(1, Scripts.START);
            rows.insert(2, Scripts.START);
            running.forEach(Thread::start);
            Interleaving play = new Interleaving(rows, monitor, parties, deadline);
            boolean seen = new Scripts(play, parties.get(0), parties.get(1)).provoke(anomaly);
            return new Finding(anomaly, seen, seen ? null : play.prevention(), anomaly.standardAllowsAt(level));
        } finally {
            // After a failure the parties are still waiting for steps, with locks held.
            parties.forEach(party -> party.give(Party.ROLL_BACK));
            for (Thread thread : running) {
                thread.join(WIND_DOWN.toMillis());
            }
            rows.delete();
        }
    }

    private Consumer<Party> labAt(Isolation level) {
        return switch (level) {
            case READ_UNCOMMITTED -> lab::readUncommitted;
            case READ_COMMITTED -> lab::readCommitted;
            case REPEATABLE_READ -> lab::repeatableRead;
            case SERIALIZABLE -> lab::serializable;
        };
    }
}
