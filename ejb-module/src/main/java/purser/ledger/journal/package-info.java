/** The append-only journal. Every movement of money, whoever asks for it, is posted here. */
@NullMarked
package purser.ledger.journal;

import org.jspecify.annotations.NullMarked;
