package purser.ledger.reconciliation;

/** A query that gives the subject, the expected and the actual value of each row that breaks the rule. */
public record Rule(String name, String sql) {}
