package io.torsio.http.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.torsio.http.exchange.Assets;
import io.torsio.http.exchange.Reply;
import io.torsio.http.exchange.Route;
import io.torsio.http.exchange.Routes;
import io.torsio.i18n.Language;
import io.torsio.i18n.UnitSystem;
import io.torsio.services.usecase.Vocabulary;
import io.torsio.services.view.FieldView;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The OpenAPI document, and Swagger UI. */
public record OpenApi(Vocabulary vocabulary) implements Routes {
  @Inject
  public OpenApi {}

  @Override
  public List<Route> routes() {
    byte[] pom =
        Assets.read(OpenApi.class, "/META-INF/maven/org.webjars/swagger-ui/pom.properties");
    String version =
        new String(pom, StandardCharsets.UTF_8).replaceFirst("(?s).*version=(\\S+).*", "$1");
    String swagger = "/META-INF/resources/webjars/swagger-ui/" + version;
    Reply document = Reply.json(document()).header("Content-Language", "en");
    return List.of(
        Route.get("/openapi.json", Reply.JSON, call -> document),
        Assets.route("/docs", OpenApi.class, "docs.html"),
        Assets.route("/assets/docs.js", OpenApi.class, "docs.js"),
        Assets.route("/assets/swagger-ui.css", OpenApi.class, swagger + "/swagger-ui.css"),
        Assets.route("/assets/swagger-ui.js", OpenApi.class, swagger + "/swagger-ui-bundle.js"));
  }

  /** The paths are written out; the schemas come from the view records and the fields at hand. */
  private JsonNode document() {
    try {
      JsonNode document = new ObjectMapper().readTree(Assets.read(OpenApi.class, "openapi.json"));
      document.withObject("/info").put("version", Vocabulary.version());
      document.withObject("/components/schemas").setAll(Schemas.ofViews());
      ObjectNode fields = document.withObject("/components/schemas/Application/properties");
      for (FieldView field :
          vocabulary.fields(vocabulary.texts(Language.ENGLISH, UnitSystem.METRIC))) {
        Schemas.describe(field, fields.putObject(field.key()));
      }
      if (!fields.has("cases")) {
        fields
            .putObject("cases")
            .put("type", "array")
            .put("maxItems", FieldView.MOST_CASES)
            .put(
                "description",
                "The ways in which the axis runs. Each has a name under `case`, and its values are laid over the axis's.")
            .putObject("items")
            .put("$ref", "#/components/schemas/Application");
      }
      return document;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
