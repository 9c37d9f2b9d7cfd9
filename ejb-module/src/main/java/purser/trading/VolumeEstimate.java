package purser.trading;

import java.time.Instant;
import java.util.List;
import purser.ledger.reports.Volume;

/** Always an estimate: it may count trades that go on to roll back. */
public record VolumeEstimate(boolean estimate, Instant since, long orders, List<Volume> volume) {}
