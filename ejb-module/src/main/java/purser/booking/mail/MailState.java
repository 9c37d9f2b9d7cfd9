package purser.booking.mail;

public enum MailState {
    WAITING,
    SENT,
    /** Its booking was cancelled first. */
    WITHDRAWN
}
