/** Accounts, transfers, holds, imports, exports and reconciliation, on the shipped EAR. */
@NullMarked
package purser.tests.ledger;

import org.jspecify.annotations.NullMarked;
