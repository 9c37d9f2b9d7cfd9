package purser.diagnostics;

/** The rows of the propagation table, with what Jakarta Enterprise Beans requires of each. */
public enum Setting {
    REQUIRED("Required", "joined", "new"),
    REQUIRES_NEW("RequiresNew", "new", "new"),
    MANDATORY("Mandatory", "joined", "error"),
    SUPPORTS("Supports", "joined", "none"),
    NOT_SUPPORTED("NotSupported", "none", "none"),
    NEVER("Never", "error", "none"),
    BEAN_MANAGED("BeanManaged", "new", "new"),
    BEAN_MANAGED_IDLE("BeanManagedIdle", "none", "none");

    final String label;
    final String standardWithCaller;
    final String standardWithoutCaller;

    Setting(String label, String standardWithCaller, String standardWithoutCaller) {
        this.label = label;
        this.standardWithCaller = standardWithCaller;
        this.standardWithoutCaller = standardWithoutCaller;
    }
}
