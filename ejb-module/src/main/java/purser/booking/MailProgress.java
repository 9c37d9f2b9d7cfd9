package purser.booking;

import purser.booking.mail.MailState;

/** What anyone who may read a booking may know about its confirmation. */
public record MailProgress(long mailId, MailState state) {}
