package purser.booking.fleet;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.MapKeyColumn;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import purser.core.Check;
import purser.core.InvalidRequest;
import purser.core.Reason;
import purser.core.Refusal;

@Entity
public class Ship {

    private static final int MOST_PASSENGERS = 1_000_000;
    private static final int MOST_TONS = 100_000_000;

    @Id
    private String code;

    private String name;
    private int capacity;
    private double tonnage;

    @ElementCollection
    @CollectionTable(name = "cabin", joinColumns = @JoinColumn(name = "ship"))
    @MapKeyColumn(name = "number")
    @Column(name = "beds")
    private Map<String, Integer> beds = new HashMap<>();

    protected Ship() {}

    Ship(NewShip order) {
        this.code = order.code();
        this.name = order.name();
        this.capacity = order.capacity();
        this.tonnage = order.tonnage();
        order.cabins().forEach(cabin -> beds.put(cabin.number(), cabin.beds()));
    }

    static void checkCapacity(int capacity) {
        Check.between("capacity", capacity, 1, MOST_PASSENGERS);
    }

    static void checkTonnage(double tonnage) {
        if (!(tonnage > 0 && tonnage <= MOST_TONS)) {
            throw new InvalidRequest("tonnage", "must be above zero and at most " + MOST_TONS);
        }
    }

    static Refusal unknownCabin(String ship, String number) {
        return new Refusal(Reason.UNKNOWN_CABIN, "Ship " + ship + " has no cabin " + number + ".");
    }

    void change(ShipChange change) throws Refusal {
        name = Objects.requireNonNullElse(change.name(), name);
        capacity = Objects.requireNonNullElse(change.capacity(), capacity);
        tonnage = Objects.requireNonNullElse(change.tonnage(), tonnage);
        for (String number : change.removeCabins()) {
            if (beds.remove(number) == null) {
                throw unknownCabin(code, number);
            }
        }
        change.cabins().forEach(cabin -> beds.put(cabin.number(), cabin.beds()));
        if (beds.size() > CabinPlan.MOST_PER_SHIP) {
            throw new InvalidRequest("cabins", "must be at most " + CabinPlan.MOST_PER_SHIP);
        }
    }

    ShipView view() {
        List<CabinPlan> cabins = beds.entrySet().stream()
                .map(cabin -> new CabinPlan(cabin.getKey(), cabin.getValue()))
                .sorted(Comparator.comparingInt(
                                (CabinPlan cabin) -> cabin.number().length())
                        .thenComparing(CabinPlan::number))
                .toList();
        return new ShipView(code, name, capacity, tonnage, cabins);
    }
}
