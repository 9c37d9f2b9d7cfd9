package purser.ledger.journal;

import java.time.Instant;
import java.util.List;

/** A posting that has moved its accounts' balances and now must be written. The credits come first, in leg order. */
public record Settlement(Posting posting, Instant postedAt, List<Movement> movements) {}
