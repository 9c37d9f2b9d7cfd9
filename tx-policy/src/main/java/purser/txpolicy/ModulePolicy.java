package purser.txpolicy;

import jakarta.ejb.TransactionAttribute;
import java.lang.reflect.AnnotatedElement;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import purser.txpolicy.descriptor.Descriptors;
import purser.txpolicy.descriptor.ModuleRoot;
import purser.txpolicy.descriptor.XmlElement;

/** The transaction settings of one EJB module. */
record ModulePolicy(
        ModuleRoot root,
        Descriptors descriptors,
        Rules<Attribute> attributes,
        Rules<Isolation> levels,
        Rules<Duration> timeouts) {
    private static final Pattern BEAN_ANNOTATION =
            Pattern.compile("Ljakarta/ejb/(Stateless|Stateful|Singleton|MessageDriven);");

    static ModulePolicy read(ModuleRoot root) {
        Descriptors descriptors = Descriptors.of(root);
        descriptors.weblogic().tree().forEach(ModulePolicy::checkLevelGroup);
        return new ModulePolicy(
                root,
                descriptors,
                Rules.read(descriptors.all("container-transaction"), "trans-attribute", Attribute::of),
                Rules.read(descriptors.weblogic().all("transaction-isolation"), "isolation-level", Isolation::of),
                Rules.read(descriptors.jboss().all("container-transaction"), "trans-timeout", ModulePolicy::timeout));
    }

    /** No schema checks this file, so a misspelt element would otherwise drop its level without a word. */
    private static void checkLevelGroup(XmlElement element) {
        if (element.name().equals("transaction-isolation")) {
            element.required("isolation-level");
        } else if (element.child("isolation-level").isPresent()) {
            throw element.fault(
                    "<" + element.name() + "> holds an <isolation-level>, which belongs in <transaction-isolation>");
        }
    }

    private static Duration timeout(XmlElement timeout) {
        String amount = Expressions.resolve(timeout.required("timeout").text());
        String unit = Expressions.resolve(timeout.text("unit").orElse("Seconds"));
        try {
            return Duration.of(
                    Long.parseLong(amount),
                    TimeUnit.valueOf(unit.toUpperCase(Locale.ROOT)).toChronoUnit());
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw timeout.fault("\"" + amount + " " + unit + "\" is not a timeout");
        }
    }

    /** Every bean of the module, annotated or declared, by name. */
    List<Bean> beans(ClassLoader loader) {
        Stream<Class<?>> annotated = root
                .classNames(bytes -> BEAN_ANNOTATION.matcher(bytes).find())
                .stream()
                .flatMap(name -> tryLoad(name, loader).stream());
        Stream<Class<?>> declared = descriptors.all("ejb-class").map(element -> load(element, loader));
        return Stream.concat(annotated, declared)
                .distinct()
                .flatMap(type -> Bean.of(type, descriptors).stream())
                .sorted(Comparator.comparing(Bean::name))
                .toList();
    }

    static Class<?> load(XmlElement className, ClassLoader loader) {
        return tryLoad(className.text(), loader)
                .orElseThrow(() -> className.fault("unknown class " + className.text()));
    }

    private static Optional<Class<?>> tryLoad(String name, ClassLoader loader) {
        try {
            return Optional.of(Class.forName(name, false, loader));
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            return Optional.empty();
        }
    }

    MethodPolicy policy(Bean bean, BusinessMethod method) {
        return new MethodPolicy(
                bean.name(),
                method.signature(),
                method.view(),
                attribute(bean, method),
                levels.find(bean.name(), method).map(Rules.Rule::value).orElse(null),
                timeouts.findAsServer(bean.name(), method)
                        .map(Rules.Rule::value)
                        .orElse(null));
    }

    private Attribute attribute(Bean bean, BusinessMethod method) {
        if (bean.managesItsOwnTransactions()) {
            return Attribute.BEAN_MANAGED;
        }
        Optional<Rules.Rule<Attribute>> rule = attributes.findAsServer(bean.name(), method);
        // On WildFly only an entry that names a view overrides an annotation.
        return rule.filter(found -> found.entry().view() != null)
                .map(Rules.Rule::value)
                .or(() -> annotated(method.method()))
                .or(() -> annotated(method.method().getDeclaringClass()))
                .or(() -> rule.map(Rules.Rule::value))
                .orElse(Attribute.REQUIRED);
    }

    private static Optional<Attribute> annotated(AnnotatedElement element) {
        return Optional.ofNullable(element.getAnnotation(TransactionAttribute.class))
                .map(annotation -> Attribute.valueOf(annotation.value().name()));
    }
}
