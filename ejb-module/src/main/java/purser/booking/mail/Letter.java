package purser.booking.mail;

public record Letter(long bookingId, String recipient, String subject, String body) {}
