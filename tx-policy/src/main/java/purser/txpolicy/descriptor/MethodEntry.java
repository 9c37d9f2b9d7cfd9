package purser.txpolicy.descriptor;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@code <method>} element, which all three descriptors write alike.
 *
 * @param view the {@code method-intf}, or null for every view
 * @param parameters null for every overload
 */
public record MethodEntry(
        XmlElement source,
        String bean,
        @Nullable String view,
        String name,
        @Nullable List<String> parameters) {
    public static final String ANY = "*";

    private static final Set<String> PARTS =
            Set.of("description", "ejb-name", "method-intf", "method-name", "method-params");

    public static MethodEntry of(XmlElement method) {
        for (XmlElement part : method.children()) {
            if (!PARTS.contains(part.name())) {
                throw part.fault("<method> cannot hold <" + part.name() + ">");
            }
        }
        return new MethodEntry(
                method,
                method.required("ejb-name").text(),
                method.text("method-intf").orElse(null),
                method.required("method-name").text(),
                method.child("method-params")
                        .map(list -> list.children("method-param")
                                .map(XmlElement::text)
                                .toList())
                        .orElse(null));
    }

    public boolean isWildcard() {
        return name.equals(ANY);
    }

    public boolean matches(String beanName, String viewName, Method method) {
        return (bean.equals(ANY) || bean.equals(beanName)) && (view == null || view.equals(viewName)) && names(method);
    }

    public boolean names(Method method) {
        return isWildcard() || (name.equals(method.getName()) && takes(method.getParameterTypes()));
    }

    private boolean takes(Class<?>[] types) {
        List<String> written = parameters;
        return written == null
                || (written.size() == types.length
                        && IntStream.range(0, types.length).allMatch(i -> isNameOf(written.get(i), types[i])));
    }

    private static boolean isNameOf(String written, Class<?> type) {
        return written.equals(type.getTypeName()) || written.equals(type.getCanonicalName());
    }

    /** Parameters rank over a name, and a name over {@code *}. Among equals, naming the bean and then the view wins. */
    public int rank() {
        int style = isWildcard() ? 0 : parameters == null ? 1 : 2;
        return style * 4 + (bean.equals(ANY) ? 0 : 2) + (view == null ? 0 : 1);
    }

    @Override
    public String toString() {
        return bean + "." + name
                + (parameters == null ? "" : "(" + String.join(", ", parameters) + ")")
                + (view == null ? "" : " in the " + view + " view");
    }
}
