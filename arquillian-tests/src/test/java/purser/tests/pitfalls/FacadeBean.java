package purser.tests.pitfalls;

import static jakarta.ejb.TransactionAttributeType.NOT_SUPPORTED;
import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import jakarta.ejb.EJB;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Sets three fields through {@link SetterBean}, under each attribute. */
@Stateless
public class FacadeBean {
    @EJB
    private SetterBean setters;

    @TransactionAttribute(SUPPORTS)
    public void supports(String id, String city) {
        edit(setters::set, id, city);
    }

    @TransactionAttribute(NOT_SUPPORTED)
    public void notSupported(String id, String city) {
        edit(setters::set, id, city);
    }

    public void requiredOverRequiresNew(String id, String city) {
        edit(setters::setInNewTransaction, id, city);
    }

    public void required(String id, String city) {
        edit(setters::set, id, city);
    }

    private static void edit(BiConsumer<String, Consumer<Purse>> set, String id, String city) {
        set.accept(id, purse -> purse.setOwner("owner"));
        set.accept(id, purse -> purse.setPhone("phone"));
        set.accept(id, purse -> purse.setCity(city));
    }
}
