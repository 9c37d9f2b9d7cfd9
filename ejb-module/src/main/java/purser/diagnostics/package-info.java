/** Measures how this server propagates transactions and what this database's isolation levels let through. */
@NullMarked
package purser.diagnostics;

import org.jspecify.annotations.NullMarked;
