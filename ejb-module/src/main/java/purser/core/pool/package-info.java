/** What the connection pools need and a standard data source definition cannot ask for. */
@NullMarked
package purser.core.pool;

import org.jspecify.annotations.NullMarked;
