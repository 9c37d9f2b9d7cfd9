/** What every component shares: money, refusals, input checks and paging. */
@NullMarked
package purser.core;

import org.jspecify.annotations.NullMarked;
