package purser.ledger.reconciliation;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJB;
import jakarta.ejb.Stateless;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import purser.core.Roles;

@Stateless
@RolesAllowed({Roles.VIEWER, Roles.OPERATOR, Roles.ADMIN})
public class Reconciliation {

    @EJB
    private ReconciliationStore store;

    @Inject
    private Instance<Rules> components;

    public ReconciliationReport reconcile() {
        return store.record(components.stream()
                .flatMap(component -> component.rules().stream())
                .flatMap(rule -> store.breaches(rule).stream())
                .toList());
    }
}
