package purser.tests.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jboss.as.controller.client.ModelControllerClient;
import org.jboss.as.controller.client.helpers.Operations;
import org.jboss.dmr.ModelNode;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.wildfly.plugin.tools.Deployment;
import org.wildfly.plugin.tools.DeploymentManager;
import org.wildfly.plugin.tools.UndeployDescription;

/** A test server's management interface. A failed deployment throws, with the server's reason as the message. */
public record Management(int port) {
    public void deploy(Path archive) {
        deploy(Deployment.of(archive));
    }

    public void deploy(Archive<?> archive) {
        deploy(Deployment.of(archive.as(ZipExporter.class).exportAsInputStream(), archive.getName()));
    }

    public void undeploy(String name) {
        call(client -> DeploymentManager.create(client).undeploy(UndeployDescription.of(name)))
                .assertSuccess();
    }

    public void setSystemProperty(String name, String value) {
        ModelNode add = Operations.createAddOperation(Operations.createAddress("system-property", name));
        add.get("value").set(value);
        execute(add);
    }

    public ModelNode execute(ModelNode operation) {
        ModelNode outcome = call(client -> client.execute(operation));
        if (!Operations.isSuccessfulOutcome(outcome)) {
            throw new IllegalStateException(
                    Operations.getFailureDescription(outcome).asString());
        }
        return Operations.readResult(outcome);
    }

    private void deploy(Deployment deployment) {
        call(client -> DeploymentManager.create(client).deploy(deployment)).assertSuccess();
    }

    private <T> T call(Call<T> call) {
        try (ModelControllerClient client = ModelControllerClient.Factory.create("127.0.0.1", port)) {
            return call.on(client);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private interface Call<T> {
        T on(ModelControllerClient client) throws IOException;
    }
}
