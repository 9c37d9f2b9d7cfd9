package purser.txpolicy;

import jakarta.ejb.Local;
import jakarta.ejb.LocalBean;
import jakarta.ejb.Remote;
import jakarta.ejb.Schedule;
import jakarta.ejb.TimedObject;
import jakarta.ejb.Timeout;
import java.io.Externalizable;
import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out a bean's views, and the methods in them, by the rules of Jakarta Enterprise Beans. */
final class Views {
    private final Bean bean;
    private final List<Class<?>> implemented;
    private final Set<Class<?>> remote;
    private final Set<Class<?>> local;

    Views(Bean bean) {
        this.bean = bean;
        Class<?> type = bean.type();
        implemented = Stream.of(type.getInterfaces())
                .filter(i -> i != Serializable.class && i != Externalizable.class)
                .filter(i -> !i.getPackageName().equals("jakarta.ejb"))
                .toList();
        Remote remotes = type.getAnnotation(Remote.class);
        Local locals = type.getAnnotation(Local.class);
        remote = interfaces(Remote.class, remotes == null ? null : remotes.value(), "business-remote", "remote");
        local = interfaces(Local.class, locals == null ? null : locals.value(), "business-local", "local");
        boolean noInterface = type.isAnnotationPresent(LocalBean.class)
                || bean.declared("local-bean").findAny().isPresent();
        if (!noInterface && remote.isEmpty() && local.isEmpty()) {
            local.addAll(implemented);
        }
        if (noInterface || (remote.isEmpty() && local.isEmpty())) {
            local.add(type);
        }
    }

    private Set<Class<?>> interfaces(
            Class<? extends Annotation> marker, Class<?> @Nullable [] onClass, String... elementNames) {
        Set<Class<?>> found = new LinkedHashSet<>();
        if (onClass != null) {
            found.addAll(onClass.length == 0 ? implemented : List.of(onClass));
        }
        implemented.stream().filter(i -> i.isAnnotationPresent(marker)).forEach(found::add);
        Stream.of(elementNames)
                .flatMap(name -> bean.declarations().stream().flatMap(declaration -> declaration.children(name)))
                .forEach(element ->
                        found.add(ModulePolicy.load(element, bean.type().getClassLoader())));
        return found;
    }

    boolean isRemote(Class<?> businessInterface) {
        return remote.contains(businessInterface);
    }

    boolean hasRemote() {
        return !remote.isEmpty();
    }

    String localName() {
        return bean.isMessageDriven() ? BusinessMethod.MESSAGE_ENDPOINT : BusinessMethod.LOCAL;
    }

    List<BusinessMethod> methods() {
        return Stream.of(
                        local.stream().flatMap(this::implementations).map(m -> new BusinessMethod(localName(), m)),
                        remote.stream()
                                .flatMap(this::implementations)
                                .map(m -> new BusinessMethod(BusinessMethod.REMOTE, m)),
                        bean.allMethods().filter(this::isTimeout).map(m -> new BusinessMethod(BusinessMethod.TIMER, m)))
                .flatMap(Function.identity())
                .distinct()
                .sorted(Comparator.comparing(BusinessMethod::signature).thenComparing(BusinessMethod::view))
                .toList();
    }

    private Stream<Method> implementations(Class<?> view) {
        return Stream.of(view.getMethods())
                .filter(m -> !Modifier.isStatic(m.getModifiers()) && m.getDeclaringClass() != Object.class)
                .flatMap(m -> Stream.of(bean.type().getMethods())
                        .filter(own -> own.getName().equals(m.getName())
                                && Arrays.equals(own.getParameterTypes(), m.getParameterTypes())))
                .map(Views::behindBridge);
    }

    /** A generic interface is implemented through a bridge method, which descriptors do not name. */
    static Method behindBridge(Method method) {
        if (!method.isBridge()) {
            return method;
        }
        Class<?>[] erased = method.getParameterTypes();
        List<Method> targets = Stream.of(method.getDeclaringClass().getDeclaredMethods())
                .filter(m ->
                        !m.isBridge() && m.getName().equals(method.getName()) && m.getParameterCount() == erased.length)
                .filter(m -> IntStream.range(0, erased.length)
                        .allMatch(i -> erased[i].isAssignableFrom(m.getParameterTypes()[i])))
                .toList();
        return targets.size() == 1 ? targets.get(0) : method;
    }

    private boolean isTimeout(Method method) {
        return method.isAnnotationPresent(Timeout.class)
                || method.getAnnotationsByType(Schedule.class).length > 0
                || (TimedObject.class.isAssignableFrom(bean.type())
                        && method.getName().equals("ejbTimeout"))
                || bean.declared("timeout-method")
                        .anyMatch(m -> m.required("method-name").text().equals(method.getName()));
    }
}
