/** Share trades, on the shipped EAR. */
@NullMarked
package purser.tests.trading;

import org.jspecify.annotations.NullMarked;
