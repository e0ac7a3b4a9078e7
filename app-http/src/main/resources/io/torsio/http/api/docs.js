// Without a validator, Swagger UI asks no other host for anything.
SwaggerUIBundle({ url: new URL("openapi.json", location.href).href, dom_id: "#swagger-ui", validatorUrl: null });
