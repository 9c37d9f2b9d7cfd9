package purser.ledger.imports;

/** After a dry run, posted is what a real run would post. */
public record ImportResult(int posted, int skipped, boolean dryRun) {}
