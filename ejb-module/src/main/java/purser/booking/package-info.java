/** Passages. The cabin, the payment and the queued confirmation commit together or not at all. */
@NullMarked
package purser.booking;

import org.jspecify.annotations.NullMarked;
