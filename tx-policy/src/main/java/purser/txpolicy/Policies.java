package purser.txpolicy;

import java.util.List;
import purser.txpolicy.descriptor.ModuleRoot;

/** A module's effective transaction policy. Needs no container, so a unit test can check it during the build. */
public final class Policies {
    private static final ClassValue<List<MethodPolicy>> BY_MEMBER = new ClassValue<>() {
        @Override
        protected List<MethodPolicy> computeValue(Class<?> member) {
            return list(ModuleRoot.of(member), member.getClassLoader());
        }
    };

    private Policies() {}

    /** Every business and timeout method of the module that holds the class, by bean and then by signature. */
    public static List<MethodPolicy> of(Class<?> anyBeanOfTheModule) {
        return BY_MEMBER.get(anyBeanOfTheModule);
    }

    /** The container-managed methods that no {@code <container-transaction>} gives an attribute. */
    public static List<String> uncovered(Class<?> anyBeanOfTheModule) {
        return uncovered(ModuleRoot.of(anyBeanOfTheModule), anyBeanOfTheModule.getClassLoader());
    }

    /** What would fail the deployment, each with its file and line. */
    public static List<String> problems(Class<?> anyBeanOfTheModule) {
        return DescriptorCheck.problems(ModuleRoot.of(anyBeanOfTheModule), anyBeanOfTheModule.getClassLoader());
    }

    static List<MethodPolicy> list(ModuleRoot root, ClassLoader loader) {
        ModulePolicy module = ModulePolicy.read(root);
        return module.beans(loader).stream()
                .flatMap(bean -> new Views(bean).methods().stream().map(method -> module.policy(bean, method)))
                .toList();
    }

    static List<String> uncovered(ModuleRoot root, ClassLoader loader) {
        ModulePolicy module = ModulePolicy.read(root);
        return module.beans(loader).stream()
                .filter(bean -> !bean.managesItsOwnTransactions())
                .flatMap(bean -> new Views(bean)
                        .methods().stream()
                                .filter(method -> module.attributes()
                                        .find(bean.name(), method)
                                        .isEmpty())
                                .map(method -> bean.name() + "." + method.signature()))
                .distinct()
                .toList();
    }
}
