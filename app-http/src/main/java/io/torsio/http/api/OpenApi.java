package io.torsio.http.api;

import io.torsio.documents.json.Json;
import io.torsio.http.exchange.Reply;
import io.torsio.http.exchange.Resources;
import io.torsio.http.exchange.Route;
import io.torsio.i18n.Language;
import io.torsio.i18n.Texts;
import io.torsio.i18n.UnitSystem;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Range;
import io.torsio.services.Torsio;
import io.torsio.services.input.InputFields;
import io.torsio.services.wording.ResultWords;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/**
 * The OpenAPI document, with the application's fields filled in from their declarations, and
 * Swagger UI.
 */
public final class OpenApi {
  private final InputFields fields;

  @Inject
  OpenApi(InputFields fields) {
    this.fields = fields;
  }

  public List<Route> routes() throws IOException {
    Properties webjar = new Properties();
    webjar.load(
        new ByteArrayInputStream(
            Resources.read(
                OpenApi.class, "/META-INF/maven/org.webjars/swagger-ui/pom.properties")));
    String swagger =
        "/META-INF/resources/webjars/swagger-ui/" + webjar.getProperty("version") + "/";
    String document = document();
    return List.of(
        Route.get("/openapi.json", call -> Reply.of(Reply.JSON, document)),
        Resources.route("/docs", OpenApi.class, "docs.html"),
        Resources.route("/assets/docs.js", OpenApi.class, "docs.js"),
        Resources.route("/assets/swagger-ui.css", OpenApi.class, swagger + "swagger-ui.css"),
        Resources.route("/assets/swagger-ui.js", OpenApi.class, swagger + "swagger-ui-bundle.js"));
  }

  private String document() {
    Texts texts = fields.texts(Language.ENGLISH, UnitSystem.METRIC);
    Map<String, Object> properties = new LinkedHashMap<>();
    fields.all().forEach(field -> properties.put(field.key(), schema(field, texts)));
    return new String(Resources.read(OpenApi.class, "openapi.json"), StandardCharsets.UTF_8)
        .replace("@version@", Torsio.version())
        .replace("\"@fields@\"", new String(Json.of(properties).compact(), StandardCharsets.UTF_8));
  }

  private static Map<String, Object> schema(Field<?> field, Texts texts) {
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put("title", new ResultWords(texts).label(field));
    String unit =
        field.dimension().unit().isEmpty()
            ? ""
            : " A bare number is in " + field.dimension().unit() + ".";
    schema.put("description", (texts.find("hint." + field.key()).orElse("") + unit).strip());
    switch (field.kind()) {
      case QUANTITY -> {
        schema.put("type", List.of("number", "string"));
        Range range = field.range();
        if (Double.isFinite(range.min())) {
          schema.put(range.minIncluded() ? "minimum" : "exclusiveMinimum", range.min());
        }
        if (Double.isFinite(range.max())) {
          schema.put("maximum", range.max());
        }
      }
      case CHOICE -> {
        schema.put("type", "string");
        schema.put("enum", field.choices().stream().map(Object::toString).toList());
      }
      case YES_NO -> schema.put("type", "boolean");
      case TEXT -> schema.put("type", "string");
    }
    return schema;
  }
}
