/** tx-policy in a workshop: an application that shares no class, table or data source with Purser. */
@NullMarked
package purser.tests.policy;

import org.jspecify.annotations.NullMarked;
