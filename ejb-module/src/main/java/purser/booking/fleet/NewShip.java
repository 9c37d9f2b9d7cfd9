package purser.booking.fleet;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import purser.core.Check;
import purser.core.Order;

@Schema(requiredProperties = {"code", "name", "capacity", "tonnage"})
public record NewShip(String code, String name, int capacity, double tonnage, List<CabinPlan> cabins) implements Order {

    public NewShip {
        Check.newCode("code", code);
        Check.name(name);
        Ship.checkCapacity(capacity);
        Ship.checkTonnage(tonnage);
        cabins = CabinPlan.check(cabins);
    }

    @Override
    public String action() {
        return "add-ship";
    }

    @Override
    public String summary() {
        return "Add ship " + code + " with " + cabins.size() + " cabins";
    }
}
