"use strict";

SwaggerUIBundle({ url: "api/v1/openapi.json", dom_id: "#reference", validatorUrl: null, defaultModelsExpandDepth: 0 });
