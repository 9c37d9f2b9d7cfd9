package purser.txpolicy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import purser.txpolicy.descriptor.MethodEntry;
import purser.txpolicy.descriptor.XmlElement;

/** One kind of per-method setting, as the descriptors list it. */
record Rules<T>(List<Rule<T>> all) {
    record Rule<T>(MethodEntry entry, T value) {}

    /** Reads the groups that pair one {@code valueName} element with {@code <method>} elements. */
    static <T> Rules<T> read(Stream<XmlElement> groups, String valueName, Function<XmlElement, T> parser) {
        List<Rule<T>> rules = new ArrayList<>();
        groups.forEach(group -> group.child(valueName).map(parser).ifPresent(value -> {
            group.required("method");
            group.children("method").forEach(method -> rules.add(new Rule<>(MethodEntry.of(method), value)));
        }));
        return new Rules<>(List.copyOf(rules));
    }

    Stream<Rule<T>> matching(String bean, BusinessMethod method) {
        return all.stream().filter(rule -> rule.entry().matches(bean, method.view(), method.method()));
    }

    /** The most specific rule; of equals, the first. */
    Optional<Rule<T>> find(String bean, BusinessMethod method) {
        return matching(bean, method)
                .reduce((best, next) -> next.entry().rank() > best.entry().rank() ? next : best);
    }

    /** For what WildFly itself applies: it puts any rule that names the view over every rule that does not. */
    Optional<Rule<T>> findAsServer(String bean, BusinessMethod method) {
        return new Rules<>(
                        all.stream().filter(rule -> rule.entry().view() != null).toList())
                .find(bean, method)
                .or(() -> find(bean, method));
    }
}
