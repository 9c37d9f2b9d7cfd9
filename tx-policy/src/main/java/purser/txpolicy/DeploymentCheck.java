package purser.txpolicy;

import jakarta.ejb.MessageDriven;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.AfterDeploymentValidation;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.ProcessInjectionTarget;
import jakarta.enterprise.inject.spi.ProcessSessionBean;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import purser.txpolicy.descriptor.DescriptorException;
import purser.txpolicy.descriptor.ModuleRoot;

/** Fails the deployment when a module with enterprise beans has a descriptor entry that cannot take effect. */
public class DeploymentCheck implements Extension {
    private final Map<String, Class<?>> oneBeanPerModule = new ConcurrentHashMap<>();

    void noteSessionBean(@Observes ProcessSessionBean<?> event) {
        noteModuleOf(event.getBean().getBeanClass());
    }

    void noteMessageDrivenBean(@Observes ProcessInjectionTarget<?> event) {
        if (event.getAnnotatedType().isAnnotationPresent(MessageDriven.class)) {
            noteModuleOf(event.getAnnotatedType().getJavaClass());
        }
    }

    private void noteModuleOf(Class<?> type) {
        oneBeanPerModule.putIfAbsent(ModuleRoot.of(type).location(), type);
    }

    void checkModules(@Observes AfterDeploymentValidation event) {
        oneBeanPerModule.forEach((location, type) -> {
            List<String> problems = DescriptorCheck.problems(ModuleRoot.of(type), type.getClassLoader());
            if (!problems.isEmpty()) {
                event.addDeploymentProblem(
                        new DescriptorException("In " + location + "\n" + String.join("\n", problems)));
            }
        });
    }
}
