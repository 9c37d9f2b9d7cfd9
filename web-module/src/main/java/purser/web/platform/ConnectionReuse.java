package purser.web.platform;

import io.undertow.servlet.ServletExtension;
import io.undertow.servlet.api.DeploymentInfo;
import jakarta.servlet.ServletContext;

/**
 * Lets the I/O thread, not the worker, ready a connection for its next request. If that request has already arrived,
 * Undertow's I/O thread otherwise spins until the worker is scheduled again, which took an eighth of two busy cores.
 */
public class ConnectionReuse implements ServletExtension {
    @Override
    public void handleDeployment(DeploymentInfo deployment, ServletContext context) {
        deployment.addInitialHandlerChainWrapper(next -> exchange -> {
            exchange.addExchangeCompleteListener(
                    (done, rest) -> done.getIoThread().execute(rest::proceed));
            next.handleRequest(exchange);
        });
    }
}
