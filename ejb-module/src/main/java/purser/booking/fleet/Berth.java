package purser.booking.fleet;

import purser.core.Reason;
import purser.core.Refusal;

/** The room that a cabin and its ship have. */
public record Berth(String cabin, int beds, int capacity) {

    /** Those aboard are the passengers of the cruise's other bookings. */
    public void requireRoom(int passengers, long aboard) throws Refusal {
        if (passengers > beds) {
            throw new Refusal(
                    Reason.TOO_MANY_PASSENGERS,
                    "Cabin " + cabin + " sleeps " + beds + ", and the booking names " + passengers + ".");
        }
        if (aboard + passengers > capacity) {
            throw new Refusal(
                    Reason.SHIP_FULL,
                    "The ship takes " + capacity + " passengers and has " + aboard
                            + " in other cabins, so it has no room for " + passengers + " in this one.");
        }
    }
}
