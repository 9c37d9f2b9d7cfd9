package purser.web.api.support;

import java.util.List;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Runs at build time, and adds to the generated document what holds for every route. */
public class OpenApiConventions implements OASFilter {

    private static final String CONVENTIONS = """
            Amounts are decimal strings in major units; a JSON number is read exactly. Instants are ISO 8601. \
            Pass a list's `next` as `cursor` for its next page. An error is `application/problem+json` with a stable `code`.""";

    private static final List<String> OPEN = List.of("ServiceResource_ready", "ServiceResource_openApi");

    @Override
    public void filterOpenAPI(OpenAPI api) {
        api.info(OASFactory.createInfo().title("Purser").version("1").description(CONVENTIONS))
                .servers(List.of(OASFactory.createServer().url("/purser")))
                .addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme("basic"));
        api.getComponents()
                .addSecurityScheme(
                        "basic",
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("basic"))
                .addSchema("Problem", problem());
    }

    @Override
    public Operation filterOperation(Operation operation) {
        APIResponses responses = operation.getResponses();
        if (operation.getOperationId().contains("_" + CreatedFilter.METHOD)) {
            responses.addAPIResponse("201", responses.getAPIResponse("200").description("Created"));
            responses.removeAPIResponse("200");
        }
        responses.addAPIResponse(
                "default",
                OASFactory.createAPIResponse()
                        .description("An error")
                        .content(OASFactory.createContent()
                                .addMediaType(
                                        Problem.MEDIA_TYPE,
                                        OASFactory.createMediaType()
                                                .schema(OASFactory.createSchema()
                                                        .ref("Problem")))));
        if (OPEN.contains(operation.getOperationId())) {
            operation.security(List.of());
        }
        String resource = operation.getOperationId().replaceFirst("Resource_.*", "");
        return operation.tags(List.of(resource));
    }

    @Override
    public Parameter filterParameter(Parameter parameter) {
        return IdempotencyKey.HEADER.equals(parameter.getName())
                ? parameter.required(true).description("The same key and request get the first answer again.")
                : parameter;
    }

    /** Every decimal that is not a double is an exact amount, which travels as a string. */
    @Override
    public Schema filterSchema(Schema schema) {
        if (schema.getType() != null
                && schema.getType().contains(Schema.SchemaType.NUMBER)
                && schema.getFormat() == null) {
            schema.type(schema.getType().stream()
                            .map(type -> type == Schema.SchemaType.NUMBER ? Schema.SchemaType.STRING : type)
                            .toList())
                    .format("decimal")
                    .addExample("12.50");
        }
        return schema;
    }

    private static Schema problem() {
        Schema rowError = of(Schema.SchemaType.OBJECT)
                .addProperty("line", of(Schema.SchemaType.INTEGER))
                .addProperty("column", of(Schema.SchemaType.STRING))
                .addProperty("message", of(Schema.SchemaType.STRING));
        return of(Schema.SchemaType.OBJECT)
                .addProperty("status", of(Schema.SchemaType.INTEGER))
                .addProperty("code", of(Schema.SchemaType.STRING))
                .addProperty("title", of(Schema.SchemaType.STRING))
                .addProperty("detail", of(Schema.SchemaType.STRING))
                .addProperty("errors", of(Schema.SchemaType.ARRAY).items(rowError));
    }

    private static Schema of(Schema.SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }
}
