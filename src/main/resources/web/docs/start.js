/** Shows the OpenAPI document with Swagger UI. */
const swaggerUi = /** @type {(options: object) => void} */ (Reflect.get(window, "SwaggerUIBundle"));

swaggerUi({ url: "/openapi.json", dom_id: "#reference", deepLinking: true, validatorUrl: null });
