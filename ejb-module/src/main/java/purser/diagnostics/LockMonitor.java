package purser.diagnostics;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** Asks a database whether sessions are waiting for locks. */
enum LockMonitor {
    POSTGRESQL(
            "select pg_backend_pid()",
            "select count(*) from pg_stat_activity where pid in (?, ?) and cardinality(pg_blocking_pids(pid)) > 0"),
    H2(
            "select session_id()",
            "select count(*) from information_schema.sessions where session_id in (?, ?) and blocker_id is not null"),
    /** Derby has no session ids, so this counts every waiter on the scratch table. */
    DERBY(
            "values 0",
            "select count(distinct xid) from syscs_diag.lock_table where state = 'WAIT' and tablename = 'DIAGNOSTIC_ROW' and 0 in (?, ?)");

    private final String sessionQuery;
    private final String waitersQuery;

    LockMonitor(String sessionQuery, String waitersQuery) {
        this.sessionQuery = sessionQuery;
        this.waitersQuery = waitersQuery;
    }

    static LockMonitor of(String product) {
        return switch (product) {
            case "PostgreSQL" -> POSTGRESQL;
            case "H2" -> H2;
            case "Apache Derby" -> DERBY;
            default ->
                throw new IllegalStateException("The isolation run knows PostgreSQL, H2 and Derby, not " + product);
        };
    }

    int sessionOf(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            return ScratchRows.firstNumber(statement.executeQuery(sessionQuery));
        }
    }

    /** Takes one party or two. */
    boolean allWait(Connection observer, List<Party> parties) throws SQLException {
        try (PreparedStatement statement = observer.prepareStatement(waitersQuery)) {
            statement.setInt(1, parties.get(0).session());
            statement.setInt(2, parties.get(parties.size() - 1).session());
            return ScratchRows.firstNumber(statement.executeQuery()) >= parties.size();
        }
    }
}
