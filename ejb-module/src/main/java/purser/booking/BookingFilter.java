package purser.booking;

import org.jspecify.annotations.Nullable;

public record BookingFilter(
        @Nullable String cruise,
        @Nullable String account,
        @Nullable BookingState state) {}
