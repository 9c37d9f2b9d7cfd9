/** Recomputes from the journal what the other tables claim. */
@NullMarked
package purser.ledger.reconciliation;

import org.jspecify.annotations.NullMarked;
