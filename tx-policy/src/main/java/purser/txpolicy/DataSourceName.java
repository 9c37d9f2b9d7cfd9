package purser.txpolicy;

import jakarta.annotation.Resource;
import jakarta.persistence.PersistenceContext;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sql.DataSource;
import purser.txpolicy.descriptor.Descriptors;
import purser.txpolicy.descriptor.XmlElement;

/** Which data source a bean's isolation level is set on. */
final class DataSourceName {
    private static final String DEFAULT = "java:comp/DefaultDataSource";

    private DataSourceName() {}

    static String of(Bean bean, Descriptors descriptors) {
        return declaredReference(bean)
                .or(() -> fields(bean)
                        .flatMap(field -> annotatedReference(field).stream())
                        .findFirst())
                .or(() -> unit(bean, descriptors).flatMap(unit -> unit.text("jta-data-source")))
                .map(Expressions::resolve)
                .orElse(DEFAULT);
    }

    private static Optional<String> declaredReference(Bean bean) {
        return bean.declared("resource-ref")
                .filter(reference -> reference.text("res-type").orElse("").equals(DataSource.class.getName()))
                .map(reference ->
                        inEnvironment(reference.required("res-ref-name").text()))
                .findFirst();
    }

    private static Optional<String> annotatedReference(Field field) {
        Resource resource = field.getAnnotation(Resource.class);
        if (resource == null || field.getType() != DataSource.class) {
            return Optional.empty();
        }
        String defaultName = field.getDeclaringClass().getName() + "/" + field.getName();
        return Optional.of(inEnvironment(resource.name().isEmpty() ? defaultName : resource.name()));
    }

    /** The unit that the bean injects, or else the module's first. */
    private static Optional<XmlElement> unit(Bean bean, Descriptors descriptors) {
        List<XmlElement> units =
                descriptors.persistence().children("persistence-unit").toList();
        return fields(bean)
                .flatMap(field -> Stream.ofNullable(field.getAnnotation(PersistenceContext.class)))
                .flatMap(context -> units.stream()
                        .filter(unit ->
                                context.unitName().equals(unit.attributes().get("name"))))
                .findFirst()
                .or(() -> units.stream().findFirst());
    }

    private static Stream<Field> fields(Bean bean) {
        return bean.hierarchy().flatMap(type -> Stream.of(type.getDeclaredFields()));
    }

    private static String inEnvironment(String name) {
        return name.startsWith("java:") ? name : "java:comp/env/" + name;
    }
}
