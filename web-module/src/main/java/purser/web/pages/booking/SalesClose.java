package purser.web.pages.booking;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import purser.booking.fleet.CruiseView;
import purser.core.Instants;
import purser.web.pages.support.Field;
import purser.web.pages.support.FieldError;
import purser.web.pages.support.Format;

/** The closes of sales that the forms allow for a day of departure in the ledger's zone. The API allows any. */
record SalesClose(LocalDate departs, ZoneId zone) {

    Instant typedIn(Field field) {
        return field.isBlank()
                ? usual()
                : checked(Objects.requireNonNull(Instants.checked("salesClose", field.utcTime())));
    }

    /** The close for a cruise that moves to this day, or null to keep its own. The usual close moves with the day. */
    @Nullable
    Instant following(CruiseView cruise) {
        Instant old = cruise.salesClose();
        if (old == null) {
            return null;
        }
        if (old.equals(new SalesClose(cruise.departs(), zone).usual())) {
            return usual();
        }
        checked(old);
        return null;
    }

    private Instant usual() {
        return departs.atStartOfDay(zone).toInstant();
    }

    private Instant checked(Instant close) {
        if (close.atZone(zone).toLocalDate().isAfter(departs)) {
            throw new FieldError(
                    "salesClose",
                    "Sales would close at " + new Format().time(close) + " UTC, after the cruise has left on " + departs
                            + ". Give an earlier time, or leave this empty.");
        }
        return close;
    }
}
