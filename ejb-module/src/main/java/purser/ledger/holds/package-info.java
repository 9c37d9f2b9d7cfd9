/** Reserve now and decide later: how a client waits for a person without keeping a transaction open. */
@NullMarked
package purser.ledger.holds;

import org.jspecify.annotations.NullMarked;
