package purser.web.pages.support;

import jakarta.enterprise.inject.Model;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A role's daily pages stand first. Its other pages are folded into groups, so that the menu fits the window. */
@Model
public class Menu {

    /** A page marks its entry by naming it as its section. */
    public record Entry(String text, String section) {
        public String path() {
            return section + (section.equals("api") ? ".html" : ".xhtml");
        }
    }

    public record Group(String name, List<Entry> entries) {
        public boolean holds(@Nullable String section) {
            return entries.stream().anyMatch(entry -> entry.section().equals(section));
        }
    }

    private record Place(String group, Entry entry) {}

    private static final String DAILY = "";
    private static final String HIDDEN = "-";

    @Inject
    private Layout layout;

    public List<Entry> getDaily() {
        return byGroup().getOrDefault(DAILY, List.of());
    }

    public List<Group> getGroups() {
        return byGroup().entrySet().stream()
                .filter(group -> !List.of(DAILY, HIDDEN).contains(group.getKey()))
                .map(group -> new Group(group.getKey(), group.getValue()))
                .toList();
    }

    private Map<String, List<Entry>> byGroup() {
        return places().stream()
                .collect(Collectors.groupingBy(
                        Place::group, LinkedHashMap::new, Collectors.mapping(Place::entry, Collectors.toList())));
    }

    private List<Place> places() {
        boolean operator = layout.isOperator();
        String payments = operator ? DAILY : "Payments";
        String system = layout.isAdmin() ? "System" : HIDDEN;
        return List.of(
                in(DAILY, "Dashboard", "index"),
                in(DAILY, "Accounts", "accounts"),
                in(DAILY, "Transfers", "transfers"),
                in(payments, "Proposals", "proposals"),
                in(payments, "Holds", "holds"),
                operator ? in(DAILY, "Import", "new/import") : in(payments, "Imports", "imports"),
                in(operator ? DAILY : "Books", "Bank", "bank"),
                in(DAILY, "Reports", "reports"),
                in("Books", "Closings", "closings"),
                in("Books", "Exports and checks", "books"),
                in(operator && !layout.isAdmin() ? "Books" : DAILY, "Audit log", "audit"),
                in("Shares", "Trades", "trades"),
                in("Shares", "Positions", "positions"),
                in("Passages", "Cruises", "cruises"),
                in("Passages", "Bookings", "bookings"),
                in("Passages", "Ships", "ships"),
                in(operator ? "Passages" : HIDDEN, "Mail", "mail"),
                in(system, "Clients", "admin/clients"),
                in(system, "Traces", "admin/traces"),
                in(system, "Policy", "admin/policy"),
                in(system, "Propagation", "admin/propagation"),
                in(system, "Isolation", "admin/isolation"),
                in("System", "API reference", "api"));
    }

    private static Place in(String group, String text, String section) {
        return new Place(group, new Entry(text, section));
    }
}
