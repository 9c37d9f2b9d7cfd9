/** Finds and reads a module's files. Internal to tx-policy, and knows nothing of transactions. */
@NullMarked
package purser.txpolicy.descriptor;

import org.jspecify.annotations.NullMarked;
