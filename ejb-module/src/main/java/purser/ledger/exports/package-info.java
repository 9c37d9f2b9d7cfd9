/** Exports. Each is read from one view into a temporary file, so a slow download holds no transaction open. */
@NullMarked
package purser.ledger.exports;

import org.jspecify.annotations.NullMarked;
