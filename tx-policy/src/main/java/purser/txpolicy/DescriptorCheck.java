package purser.txpolicy;

import jakarta.interceptor.ExcludeDefaultInterceptors;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import purser.txpolicy.descriptor.DescriptorException;
import purser.txpolicy.descriptor.Descriptors;
import purser.txpolicy.descriptor.MethodEntry;
import purser.txpolicy.descriptor.ModuleRoot;
import purser.txpolicy.descriptor.XmlElement;

/** Finds the entries that a server would ignore without a word. */
final class DescriptorCheck {
    private static final Set<String> HOME_VIEWS = Set.of("Home", "LocalHome");
    private static final Set<String> OTHER_VIEWS =
            Set.of("Local", "Remote", "Timer", "MessageEndpoint", "ServiceEndpoint", "LifecycleCallback");

    private final ModulePolicy module;
    private final Map<String, Bean> beans = new LinkedHashMap<>();
    private final Set<String> problems = new LinkedHashSet<>();

    private DescriptorCheck(ModulePolicy module, ClassLoader loader) {
        this.module = module;
        module.beans(loader).forEach(bean -> beans.put(bean.name(), bean));
    }

    static List<String> problems(ModuleRoot root, ClassLoader loader) {
        try {
            return new DescriptorCheck(ModulePolicy.read(root), loader).run();
        } catch (DescriptorException unreadable) {
            return List.of(String.valueOf(unreadable.getMessage()));
        }
    }

    private List<String> run() {
        Descriptors descriptors = module.descriptors();
        descriptors
                .all("ejb-name")
                .filter(name -> !name.text().equals(MethodEntry.ANY))
                .forEach(this::checkBean);
        descriptors.weblogic().all("ejb-name").forEach(this::checkBean);
        descriptors
                .all("method")
                .filter(method -> method.child("ejb-name").isPresent())
                .forEach(method -> checkMethod(MethodEntry.of(method)));
        module.levels().all().forEach(this::checkLevel);
        return List.copyOf(problems);
    }

    private void checkBean(XmlElement name) {
        if (!beans.containsKey(name.text())) {
            problems.add(name.locate("unknown bean \"" + name.text() + "\"; the module has " + beans.keySet()));
        }
    }

    private void checkMethod(MethodEntry entry) {
        String view = entry.view();
        if (view != null && HOME_VIEWS.contains(view)) {
            return;
        }
        if (view != null && !OTHER_VIEWS.contains(view)) {
            report(entry, "has an unknown method-intf");
        }
        List<Bean> named = beans.values().stream()
                .filter(bean ->
                        entry.bean().equals(MethodEntry.ANY) || entry.bean().equals(bean.name()))
                .toList();
        if (!named.isEmpty() && named.stream().flatMap(Bean::allMethods).noneMatch(entry::names)) {
            report(entry, "is an unknown method");
        }
    }

    private void checkLevel(Rules.Rule<Isolation> rule) {
        MethodEntry entry = rule.entry();
        Bean bean = beans.get(entry.bean());
        if (bean == null) {
            return;
        }
        List<BusinessMethod> methods = new Views(bean)
                .methods().stream()
                        .filter(method -> entry.matches(bean.name(), method.view(), method.method()))
                        .toList();
        List<Attribute> attributes =
                methods.stream().map(m -> module.policy(bean, m).attribute()).toList();
        if (methods.isEmpty()) {
            report(entry, "is an unknown method: no business or timeout method matches it");
        } else if (attributes.stream().noneMatch(Attribute::canEnterInTransaction)) {
            report(
                    entry,
                    "has a level but is " + attributes.get(0).label()
                            + ", so it can never have a container's transaction");
        } else if (!methods.stream().allMatch(method -> isIntercepted(bean, method.method()))) {
            report(
                    entry,
                    "has a level, but " + TransactionPolicy.class.getName()
                            + " is not bound to it, or not listed in <interceptors>");
        } else if (Bean.of(bean.type(), module.descriptors()).size() > 1) {
            report(
                    entry,
                    "has a level, but its class is deployed under several names, which an interceptor cannot tell apart");
        } else if (DataSourceName.of(bean, module.descriptors()).isEmpty()) {
            report(entry, DataSourceName.MISSING);
        }
        methods.stream()
                .flatMap(method -> module.levels().matching(bean.name(), method))
                .filter(other ->
                        other.entry().rank() == entry.rank() && other.value().compareTo(rule.value()) < 0)
                .forEach(other -> report(
                        entry,
                        "is " + rule.value().label() + " here and "
                                + other.value().label() + " on line "
                                + other.entry().source().line()));
    }

    private boolean isIntercepted(Bean bean, Method method) {
        List<XmlElement> bindings =
                module.descriptors().all("interceptor-binding").toList();
        List<XmlElement> own = bindings.stream()
                .filter(binding -> binding.required("ejb-name").text().equals(bean.name()))
                .filter(binding -> binding.child("method")
                        .flatMap(m -> m.text("method-name"))
                        .orElse(method.getName())
                        .equals(method.getName()))
                .toList();
        boolean excluded = bean.type().isAnnotationPresent(ExcludeDefaultInterceptors.class)
                || method.isAnnotationPresent(ExcludeDefaultInterceptors.class)
                || own.stream()
                        .anyMatch(binding -> binding.text("exclude-default-interceptors")
                                .orElse("")
                                .equals("true"));
        // WildFly skips a default interceptor that <interceptors> does not list.
        boolean defaultsApply = !excluded && listsPolicy(module.descriptors().all("interceptors"));
        Stream<XmlElement> defaults = bindings.stream()
                .filter(binding -> binding.required("ejb-name").text().equals(MethodEntry.ANY));
        return listsPolicy(own.stream()) || (defaultsApply && listsPolicy(defaults));
    }

    private static boolean listsPolicy(Stream<XmlElement> elements) {
        return elements.flatMap(element -> element.all("interceptor-class"))
                .anyMatch(name -> name.text().equals(TransactionPolicy.class.getName()));
    }

    private void report(MethodEntry entry, String problem) {
        problems.add(entry.source().locate(entry + " " + problem));
    }
}
