package purser.tests.faults;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import purser.tests.support.Database;
import purser.tests.support.Ports;
import purser.tests.support.PostgresProcess;
import purser.tests.support.ServerBase;
import purser.tests.support.ServerProcess;

/** Two servers on one PostgreSQL. Each has a mail relay of its own, to tell which of them sent a mail. */
final class TwoNodes implements AutoCloseable {

    private final PostgresProcess postgres = PostgresProcess.durable("faults/two-nodes/postgres");
    private final List<Integer> relayPorts = List.of(Ports.reserve(), Ports.reserve());
    private final List<ServerProcess> servers = new ArrayList<>();

    final Database database = postgres.createDatabase("purser");

    /** A table that is being created elsewhere stalls the first migration until both nodes have got that far. */
    void startTogether() throws IOException, SQLException {
        try (Connection obstacle = database.connect();
                Statement statement = obstacle.createStatement()) {
            obstacle.setAutoCommit(false);
            statement.execute("create table account ()");
            servers.add(launch(0));
            servers.add(launch(1));
            await("one node inside the migration and the other asking for its lock")
                    .atMost(Duration.ofMinutes(2))
                    .until(this::oneMigratesAndOneWaits);
            obstacle.rollback();
        }
        servers.forEach(ServerProcess::awaitReady);
    }

    ServerProcess server(int node) {
        return servers.get(node);
    }

    int relayPort(int node) {
        return relayPorts.get(node);
    }

    @Override
    public void close() throws IOException {
        servers.forEach(ServerProcess::close);
        postgres.close();
    }

    private ServerProcess launch(int node) throws IOException {
        List<String> options = new ArrayList<>(ServerBase.QUICK_START);
        options.addAll(List.of("-Djboss.tx.node.id=node" + node, "-Dpurser.mail.first-retry-seconds=1"));
        return new ServerProcess("faults/two-nodes/node" + node)
                .jvmOptions(options)
                .environment(database.variables(false))
                .environment(
                        Map.of("PURSER_SMTP_HOST", "127.0.0.1", "PURSER_SMTP_PORT", String.valueOf(relayPort(node))))
                .launch();
    }

    private boolean oneMigratesAndOneWaits() {
        long migrating = database.number("select count(*) from pg_locks where not granted");
        long waiting = database.number("""
                select count(*) from pg_stat_activity
                where query like 'SELECT pg_try_advisory%'
                  and pid not in (select pid from pg_locks where locktype = 'advisory')""");
        return migrating == 1 && waiting > 0;
    }
}
