package purser.booking.fleet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import purser.core.Check;
import purser.core.InvalidRequest;
import purser.core.Order;

/** A null leaves that field as it is. Listed cabins are added or get the new bed count; the others stay. */
public record ShipChange(
        String code,
        @Nullable String name,
        @Nullable Integer capacity,
        @Nullable Double tonnage,
        List<CabinPlan> cabins,
        List<String> removeCabins)
        implements Order {

    public ShipChange {
        Check.code("code", code);
        Optional.ofNullable(name).ifPresent(Check::name);
        Optional.ofNullable(capacity).ifPresent(Ship::checkCapacity);
        Optional.ofNullable(tonnage).ifPresent(Ship::checkTonnage);
        cabins = CabinPlan.check(cabins);
        removeCabins = removeCabins.stream()
                .map(number -> Check.code("removeCabins", number))
                .distinct()
                .toList();
        if (cabins.stream().map(CabinPlan::number).anyMatch(Set.copyOf(removeCabins)::contains)) {
            throw new InvalidRequest("removeCabins", "names a cabin that cabins sets");
        }
    }

    @Override
    public String action() {
        return "change-ship";
    }

    @Override
    public String summary() {
        return "Change ship " + code + ": " + cabins.size() + " cabins set, " + removeCabins.size() + " removed"
                + (name == null ? "" : ", name: " + name)
                + (capacity == null ? "" : ", capacity: " + capacity + " passengers")
                + (tonnage == null ? "" : ", tonnage: " + tonnage);
    }
}
