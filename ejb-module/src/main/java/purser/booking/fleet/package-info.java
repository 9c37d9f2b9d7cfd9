/** Ships, their cabins, and the cruises that they sail. */
@NullMarked
package purser.booking.fleet;

import org.jspecify.annotations.NullMarked;
