/** Reads that span many rows: statements, totals and exports. */
@NullMarked
package purser.ledger.reports;

import org.jspecify.annotations.NullMarked;
