/** Share trades. The trade, the position and the cash commit together or not at all. */
@NullMarked
package purser.trading;

import org.jspecify.annotations.NullMarked;
