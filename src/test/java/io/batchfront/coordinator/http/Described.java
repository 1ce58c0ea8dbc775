package io.batchfront.coordinator.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.batchfront.api.Schemas;
import io.batchfront.format.json.Json;
import io.batchfront.testing.service.ServiceProcess;
import io.restassured.RestAssured;
import io.restassured.filter.Filter;
import io.restassured.filter.FilterContext;
import io.restassured.response.Response;
import io.restassured.specification.FilterableRequestSpecification;
import io.restassured.specification.FilterableResponseSpecification;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.util.Locale;
import java.util.Map;

/** Holds every answer of a route to the OpenAPI document: its status, its media type and its schema. */
final class Described implements Filter {

    private static final JsonNode OPENAPI = Schemas.read(Schemas.OPENAPI);

    private Described() {}

    static RequestSpecification api(ServiceProcess server) {
        return RestAssured.given().baseUri(server.url("/api/v1")).filter(new Described());
    }

    static RequestSpecification api(ServiceProcess server, JsonNode body) {
        return api(server).contentType("application/json").body(Json.bytes(body));
    }

    static JsonNode json(Response response) {
        return Json.read(response.asByteArray(), JsonNode.class);
    }

    @Override
    public Response filter(
            FilterableRequestSpecification request, FilterableResponseSpecification expected, FilterContext context) {
        Response response = context.next(request, expected);
        String described = described(request, response.statusCode());
        if (response.statusCode() != 204) {
            String type = response.contentType().split(";", 2)[0];
            String schema = described + "/content/" + escape(type) + "/schema";
            assertThat(OPENAPI.at(schema).isObject())
                    .as("%s, for %s", schema, response.asString())
                    .isTrue();
            if (type.endsWith("json")) {
                assertThat(Schemas.faults(
                                Schemas.OPENAPI + "#"
                                        + schema.replace("{", "%7B").replace("}", "%7D"),
                                json(response)))
                        .isEmpty();
            }
        }
        return response;
    }

    /** The pointer to the response's description. Anything that has no route has to be a problem. */
    private static String described(FilterableRequestSpecification request, int status) {
        String path = URI.create(request.getURI()).getRawPath();
        String pointer = OPENAPI.get("paths")
                .propertyStream()
                .map(Map.Entry::getKey)
                .filter(template -> path.matches(template.replaceAll("\\{\\w+}", "[^/]+")))
                .map(template -> "/paths/" + escape(template) + "/"
                        + request.getMethod().toLowerCase(Locale.ROOT) + "/responses/" + status)
                .filter(candidate -> OPENAPI.at(candidate).isObject())
                .findFirst()
                .orElse("/components/responses/Problem");
        return OPENAPI.at(pointer).has("$ref")
                ? OPENAPI.at(pointer).get("$ref").asText().substring(1)
                : pointer;
    }

    private static String escape(String key) {
        return key.replace("/", "~1");
    }
}
