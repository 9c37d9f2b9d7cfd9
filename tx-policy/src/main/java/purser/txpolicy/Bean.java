package purser.txpolicy;

import jakarta.ejb.MessageDriven;
import jakarta.ejb.Singleton;
import jakarta.ejb.Stateful;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import purser.txpolicy.descriptor.Descriptors;
import purser.txpolicy.descriptor.XmlElement;

/** An enterprise bean: its class, and its {@code <session>} or {@code <message-driven>} elements if it has any. */
record Bean(String name, Class<?> type, List<XmlElement> declarations) {

    /** The beans that a class implements: none, one, or several when the descriptor deploys it under several names. */
    static List<Bean> of(Class<?> type, Descriptors descriptors) {
        Stream<String> declared = descriptors
                .beanDeclarations()
                .filter(bean ->
                        bean.text("ejb-class").filter(type.getName()::equals).isPresent())
                .map(bean -> bean.required("ejb-name").text());
        return Stream.concat(annotatedName(type).stream(), declared)
                .distinct()
                .map(name -> new Bean(name, type, declarationsOf(name, descriptors)))
                .toList();
    }

    private static List<XmlElement> declarationsOf(String name, Descriptors descriptors) {
        return descriptors
                .beanDeclarations()
                .filter(bean -> bean.required("ejb-name").text().equals(name))
                .toList();
    }

    private static Optional<String> annotatedName(Class<?> type) {
        return Optional.ofNullable(type.getAnnotation(Stateless.class))
                .map(Stateless::name)
                .or(() ->
                        Optional.ofNullable(type.getAnnotation(Singleton.class)).map(Singleton::name))
                .or(() ->
                        Optional.ofNullable(type.getAnnotation(Stateful.class)).map(Stateful::name))
                .or(() -> Optional.ofNullable(type.getAnnotation(MessageDriven.class))
                        .map(MessageDriven::name))
                .map(name -> name.isEmpty() ? type.getSimpleName() : name);
    }

    Stream<XmlElement> declared(String elementName) {
        return declarations.stream().flatMap(declaration -> declaration.all(elementName));
    }

    boolean managesItsOwnTransactions() {
        TransactionManagement annotation = type.getAnnotation(TransactionManagement.class);
        return declared("transaction-type")
                .findFirst()
                .map(element -> element.text().equalsIgnoreCase("Bean"))
                .orElse(annotation != null && annotation.value() == TransactionManagementType.BEAN);
    }

    boolean isMessageDriven() {
        return type.isAnnotationPresent(MessageDriven.class)
                || declared("message-driven").findAny().isPresent();
    }

    /** The class and its superclasses, without Object. */
    Stream<Class<?>> hierarchy() {
        return Stream.<Class<?>>iterate(type, c -> c != Object.class, Class::getSuperclass);
    }

    /** Every method, whatever its visibility: callbacks may be private. */
    Stream<Method> allMethods() {
        return Stream.concat(Stream.of(type.getMethods()), hierarchy().flatMap(c -> Stream.of(c.getDeclaredMethods())))
                .distinct();
    }
}
