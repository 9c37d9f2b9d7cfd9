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

    static final String MISSING = "has a level, but no data source to set it on:"
            + " give the bean a @Resource DataSource field or a <resource-ref>, or the module a persistence unit";

    private DataSourceName() {}

    /** Empty if nothing names one. A guess could set the level on a database that the bean never uses. */
    static Optional<String> of(Bean bean, Descriptors descriptors) {
        return declaredReference(bean)
                .or(() -> fields(bean)
                        .flatMap(field -> annotatedReference(field).stream())
                        .findFirst())
                .or(() -> unit(bean, descriptors)
                        .map(unit -> unit.text("jta-data-source").orElse(DEFAULT)))
                .map(Expressions::resolve);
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
