package purser.diagnostics;

import java.util.List;

/** What each isolation level let through on this database, weakest level first. */
public record IsolationReport(String database, String version, List<IsolationRow> items) {}
