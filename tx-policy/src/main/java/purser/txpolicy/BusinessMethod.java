package purser.txpolicy;

import java.lang.reflect.Method;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A method of a bean class, as reached through one view. */
record BusinessMethod(String view, Method method) {
    static final String LOCAL = "Local";
    static final String REMOTE = "Remote";
    static final String TIMER = "Timer";
    static final String MESSAGE_ENDPOINT = "MessageEndpoint";

    String signature() {
        return Stream.of(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ", method.getName() + "(", ")"));
    }
}
