package purser.txpolicy;

import jakarta.ejb.ApplicationException;
import jakarta.ejb.EJBContext;
import jakarta.ejb.SessionContext;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import purser.txpolicy.descriptor.DescriptorException;
import purser.txpolicy.descriptor.ModuleRoot;
import purser.txpolicy.descriptor.XmlElement;

/** What the interceptor needs to know about one bean class, worked out once. */
final class BeanPolicy {
    private static final ClassValue<BeanPolicy> BY_CLASS = new ClassValue<>() {
        @Override
        protected BeanPolicy computeValue(Class<?> type) {
            // CDI may run a bean as a generated subclass.
            return type.isSynthetic() ? get(type.getSuperclass()) : new BeanPolicy(type);
        }
    };

    private final ModulePolicy module;
    private final Bean bean;
    private final Views views;
    private final @Nullable Database database;
    private final Map<Method, PerView> policies = new ConcurrentHashMap<>();

    private record PerView(MethodPolicy local, MethodPolicy remote, MethodPolicy timer) {}

    private BeanPolicy(Class<?> type) {
        module = ModulePolicy.read(ModuleRoot.of(type));
        bean = Bean.of(type, module.descriptors()).stream()
                .findFirst()
                .orElseGet(() -> new Bean(type.getSimpleName(), type, List.of()));
        views = new Views(bean);
        database =
                DataSourceName.of(bean, module.descriptors()).map(Database::new).orElse(null);
    }

    static BeanPolicy of(Object beanInstance) {
        return BY_CLASS.get(beanInstance.getClass());
    }

    Database database() {
        if (database == null) {
            throw new DescriptorException(bean.name() + " " + DataSourceName.MISSING);
        }
        return database;
    }

    MethodPolicy forTimeout(Method method) {
        return perView(method).timer();
    }

    MethodPolicy forCall(Method method, EJBContext context) {
        PerView policy = perView(method);
        return views.hasRemote() && isRemoteCall(context) ? policy.remote() : policy.local();
    }

    private boolean isRemoteCall(EJBContext context) {
        try {
            return context instanceof SessionContext session && views.isRemote(session.getInvokedBusinessInterface());
        } catch (IllegalStateException notThroughABusinessInterface) {
            return bean.declared("remote").findAny().isPresent();
        }
    }

    private PerView perView(Method invoked) {
        PerView known = policies.get(invoked);
        if (known == null) {
            Method method = Views.behindBridge(invoked);
            known = new PerView(
                    module.policy(bean, new BusinessMethod(views.localName(), method)),
                    module.policy(bean, new BusinessMethod(BusinessMethod.REMOTE, method)),
                    module.policy(bean, new BusinessMethod(BusinessMethod.TIMER, method)));
            policies.put(invoked, known);
        }
        return known;
    }

    /** Whether the container will roll back for this exception once it has left the interceptors. */
    boolean rollsBackOn(Throwable thrown) {
        for (Class<?> type = thrown.getClass(); type != Throwable.class; type = type.getSuperclass()) {
            String name = type.getName();
            Optional<XmlElement> declared = module.descriptors()
                    .all("application-exception")
                    .filter(exception ->
                            exception.required("exception-class").text().equals(name))
                    .findFirst();
            boolean exact = type == thrown.getClass();
            if (declared.isPresent()
                    && (exact || !declared.get().text("inherited").orElse("").equals("false"))) {
                return declared.get().text("rollback").orElse("").equals("true");
            }
            ApplicationException annotation = type.getDeclaredAnnotation(ApplicationException.class);
            if (annotation != null && (exact || annotation.inherited())) {
                return annotation.rollback();
            }
        }
        return thrown instanceof RuntimeException || thrown instanceof Error;
    }
}
