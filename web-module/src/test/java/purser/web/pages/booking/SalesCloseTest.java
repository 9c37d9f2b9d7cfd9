package purser.web.pages.booking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import purser.booking.fleet.CruiseView;

/** A cruise is brought forward from 30 June to 20 June, in a zone that is two hours ahead of UTC. */
class SalesCloseTest {

    private final SalesClose close = new SalesClose(LocalDate.of(2030, 6, 20), ZoneId.of("Europe/Oslo"));

    private static CruiseView closingAt(String instant) {
        return new CruiseView(
                "C", "S", "Fjords", LocalDate.of(2030, 6, 30), BigDecimal.TEN, "EUR", "FARES", Instant.parse(instant));
    }

    @Test
    void theUsualCloseMovesWithTheDay() {
        assertThat(close.following(closingAt("2030-06-29T22:00:00Z"))).isEqualTo("2030-06-19T22:00:00Z");
    }

    @Test
    void aChosenCloseStaysUnlessItFallsAfterTheDayOfDeparture() {
        assertThat(close.following(closingAt("2030-06-20T21:59:00Z"))).isNull();
        assertThatThrownBy(() -> close.following(closingAt("2030-06-20T22:00:00Z")))
                .hasMessageStartingWith("Sales would close at 2030-06-20 22:00:00 UTC, after the cruise has left");
    }
}
