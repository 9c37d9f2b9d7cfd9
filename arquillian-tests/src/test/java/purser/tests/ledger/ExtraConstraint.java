package purser.tests.ledger;

import purser.tests.support.Database;

/** A check that the facades know nothing of, so that their work fails only when it is written at commit. */
public record ExtraConstraint(String table, String name) implements AutoCloseable {

    public static ExtraConstraint add(String table, String name, String check) {
        Database.ledger().update("alter table " + table + " add constraint " + name + " check (" + check + ")");
        return new ExtraConstraint(table, name);
    }

    /** A facade stores its answer last, so everything else has been written when this fails. */
    public static ExtraConstraint failingTheCommitOf(String key) {
        return add("answer", "doomed_key", "request_key <> '" + key + "' or refusal is not null");
    }

    @Override
    public void close() {
        Database.ledger().update("alter table " + table + " drop constraint " + name);
    }
}
