/** Imports, all or nothing: a file is read outside any transaction, then checked and posted in one. */
@NullMarked
package purser.ledger.imports;

import org.jspecify.annotations.NullMarked;
