/** The outbox: mail is queued in the booking's transaction and sent later, outside any. */
@NullMarked
package purser.booking.mail;

import org.jspecify.annotations.NullMarked;
