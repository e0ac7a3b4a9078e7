package io.torsio.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingApiTest {
  private static final TestServer SERVER = new TestServer();
  private static final String DISCS = "api/v1/drawings/GSM%20020?motorShaft=19&loadShaft=20";

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @ParameterizedTest
  @CsvSource({
    "'', */*, model/step, step, ISO-10303-21;",
    "'', image/vnd.dxf, image/vnd.dxf, dxf, $ACADVER",
    "?format=dxf, model/step, image/vnd.dxf, dxf, $ACADVER",
    "?format=svg, 'text/html, */*;q=0.8', image/svg+xml, svg, <svg"
  })
  void aDrawingIsAFileNamedByItsCode(
      String query, String accept, String type, String extension, String mark) {
    HttpResponse<String> response =
        SERVER.get("api/v1/drawings/gsp30f20f30" + query, "Accept", accept);

    assertThat(response.headers().firstValue("Content-Type")).contains(type);
    assertThat(response.headers().firstValue("Content-Disposition"))
        .contains("attachment; filename=\"GSP-30-F20-F30." + extension + "\"");
    assertThat(response.body()).contains(mark);
  }

  @Test
  void aDiameterThatIsNotPrintedMustBeGiven() {
    HttpResponse<String> refused = SERVER.get(DISCS + "&format=step&diameter=");

    assertThat(refused.statusCode()).isEqualTo(422);
    assertThat(TestServer.json(refused).at("/errors/0/field").asText()).isEqualTo("diameter");
    assertThat(SERVER.get(DISCS + "&diameter=60").headers().firstValue("Torsio-Warnings"))
        .hasValueSatisfying(warning -> assertThat(warning).contains("60%20mm"));
  }

  @Test
  void everyWrongParameterIsNamed() {
    HttpResponse<String> refused = SERVER.get(DISCS + "&format=dwg&diameter=wide&scale=2");

    assertThat(TestServer.json(refused).get("errors").findValuesAsText("field"))
        .containsExactlyInAnyOrder("format", "diameter", "scale");
  }
}
