package purser.web.pages.booking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import purser.booking.Occupancy;
import purser.web.pages.support.Format;

/** Warns of a change to a ship that leaves too little room for the passengers who are booked. */
record Overcrowding(List<Occupancy> booked) {

    private static final int MOST_NAMED = 5;
    private static final Format FORMAT = new Format();

    Stream<String> withCapacity(int capacity) {
        return warning(
                "A capacity of " + FORMAT.number(capacity),
                booked.stream()
                        .collect(Collectors.groupingBy(
                                Occupancy::cruise, LinkedHashMap::new, Collectors.summingLong(Occupancy::passengers)))
                        .entrySet()
                        .stream()
                        .filter(aboard -> aboard.getValue() > capacity)
                        .map(aboard -> FORMAT.count(aboard.getValue(), "passenger") + " on " + aboard.getKey())
                        .toList());
    }

    Stream<String> withBeds(Set<String> cabins, int beds) {
        return warning(
                "A cabin with " + FORMAT.count(beds, "bed"),
                booked.stream()
                        .filter(booking -> booking.passengers() > beds && cabins.contains(booking.cabin()))
                        .map(booking -> FORMAT.count(booking.passengers(), "passenger") + " in cabin " + booking.cabin()
                                + " on " + booking.cruise())
                        .toList());
    }

    private static Stream<String> warning(String room, List<String> crowds) {
        if (crowds.isEmpty()) {
            return Stream.empty();
        }
        int unnamed = crowds.size() - MOST_NAMED;
        return Stream.of(room + " is too small for those who are booked: "
                + crowds.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (unnamed > 0 ? ", and " + FORMAT.number(unnamed) + " more like these" : "")
                + ". Their bookings would stand.");
    }
}
