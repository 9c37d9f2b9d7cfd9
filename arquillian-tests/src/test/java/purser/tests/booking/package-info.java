/** Ships, passages and their mail, on the shipped EAR. */
@NullMarked
package purser.tests.booking;

import org.jspecify.annotations.NullMarked;
