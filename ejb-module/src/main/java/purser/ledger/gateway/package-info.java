/** Serves the published interface from the facades. */
@NullMarked
package purser.ledger.gateway;

import org.jspecify.annotations.NullMarked;
