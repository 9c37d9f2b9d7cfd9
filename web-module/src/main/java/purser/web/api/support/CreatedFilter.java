package purser.web.api.support;

import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;

/** A method named create… answers 201, and still returns its view, whose type the OpenAPI document needs. */
@Provider
public class CreatedFilter implements DynamicFeature {

    static final String METHOD = "create";

    @Override
    public void configure(ResourceInfo resource, FeatureContext context) {
        if (resource.getResourceMethod().getName().startsWith(METHOD)) {
            ContainerResponseFilter created = (request, response) -> {
                if (response.getStatus() == 200) {
                    response.setStatus(201);
                }
            };
            context.register(created, ContainerResponseFilter.class);
        }
    }
}
