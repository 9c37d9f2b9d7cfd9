/** What other deployments and remote clients compile against. It needs nothing else of Purser. */
@NullMarked
package purser.ledger.client;

import org.jspecify.annotations.NullMarked;
