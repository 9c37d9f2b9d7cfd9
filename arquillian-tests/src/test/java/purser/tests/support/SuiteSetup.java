package purser.tests.support;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/** Fills in arquillian.xml before the first test. The fault and benchmark suites start their own servers. */
public final class SuiteSetup implements LauncherSessionListener {
    @Override
    public void launcherSessionOpened(LauncherSession session) {
        if (System.getProperty("purser.database") != null && System.getProperty("purser.server.jvm") == null) {
            describe("server", Suite.SERVER);
            describe("broker", Suite.BROKER);
        }
    }

    private static void describe(String container, ServerBase base) {
        List<String> options = new ArrayList<>(base.jvmOptions());
        options.addAll(ServerBase.QUICK_START);
        Suite.LEDGER.variables(false).forEach((name, value) -> options.add("-Denv." + name + "=" + value));
        options.add("-Dpurser.database=" + Suite.ENGINE.id());
        if (Suite.ENGINE == Engine.H2) {
            // Java's two calendars disagree on this zone's offset when the books begin, in 1900.
            options.add("-Duser.timezone=Pacific/Auckland");
        }
        options.addAll(Certificates.trustIn(base.folder()));
        options.add("-Dpurser.smtp.host=127.0.0.1");
        options.add("-Dpurser.smtp.port=" + Suite.SMTP_PORT);
        options.add("-Dpurser.oidc.issuer=" + Suite.ISSUER);
        options.add("-Dpurser.oidc.client.id=purser-pages");
        options.add("-Dpurser.oidc.client.secret=provider-secret");
        options.add("-Dpurser.oidc.audience=purser-api");
        options.add("-Dpurser.mail.first-retry-seconds=1");
        String quoted = options.stream().map(option -> '"' + option + '"').collect(Collectors.joining(" "));
        System.setProperty("purser." + container + ".jvm", quoted);
        System.setProperty("purser." + container + ".management", String.valueOf(base.managementPort()));
    }
}
