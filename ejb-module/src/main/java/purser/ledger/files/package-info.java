/**
 * Reads import files and typed amounts the way people save and write them, and refuses what it would have to guess.
 * Plain Java: it checks presence and syntax, and leaves the ledger's rules to the ledger.
 */
@NullMarked
package purser.ledger.files;

import org.jspecify.annotations.NullMarked;
