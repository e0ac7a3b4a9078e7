package io.torsio.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;

/** The server's OpenAPI document, as the judge of its responses. */
record Document(JsonNode root) {
  /** What is wrong with a response. Pages are not in the document, but their problems are. */
  List<?> faultsOf(String method, String path, HttpResponse<String> response) {
    String type = response.headers().firstValue("Content-Type").orElse("").split(";")[0];
    JsonNode operation =
        root.get("paths").properties().stream()
            .filter(each -> path.matches(each.getKey().replaceAll("\\{\\w+}", ".+")))
            .map(each -> each.getValue().path(method.toLowerCase(Locale.ROOT)))
            .findFirst()
            .orElse(MissingNode.getInstance());
    if (operation.isMissingNode()) {
      return response.statusCode() < 400 || method.equals("HEAD")
          ? List.of()
          : faults(root.at("/components/schemas/Problem"), TestServer.json(response));
    }
    // Jetty refuses a request's head before any route is known.
    JsonNode listed =
        operation
            .get("responses")
            .path(
                response.statusCode() == 431 ? "default" : Integer.toString(response.statusCode()));
    JsonNode content =
        (listed.has("$ref") ? root.at(listed.get("$ref").asText().substring(1)) : listed)
            .path("content")
            .path(type);
    if (content.isMissingNode()) {
      return List.of(response.statusCode() + " " + type + " is not listed");
    }
    return type.matches("application/(problem\\+)?json")
        ? faults(content.get("schema"), TestServer.json(response))
        : List.of();
  }

  /** Stricter than the document, which allows later keys: here a key that it lacks is a fault. */
  List<?> faults(JsonNode schema, JsonNode answer) {
    ObjectNode whole = schema.deepCopy();
    whole.set("components", root.get("components").deepCopy());
    for (JsonNode named : whole.at("/components/schemas")) {
      ((ObjectNode) named).putIfAbsent("additionalProperties", whole.booleanNode(false));
    }
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(whole)
        .validate(answer);
  }
}
