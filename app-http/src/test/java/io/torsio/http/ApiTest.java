package io.torsio.http;

import static io.torsio.http.TestServer.AXIS;
import static io.torsio.http.TestServer.JSON;
import static io.torsio.http.TestServer.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiTest {
  private static final TestServer SERVER = new TestServer();
  private static final JsonNode DOCUMENT = SERVER.document.root();

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      POST | selections                  | selections         | {"peakTorque": 7.16, "motorShaft": 19, "loadShaft": 12} | /candidates/0/orderCode | GSP 20 F19 F12
      POST | selections?family=GSM,GSMC&rank=stiffness | selections | {"peakTorque": 1, "radial": 0, "loadStiffness": 9} | /recommended | GSM 025
      POST | selections?lang=it          | selections         | {"peakTorque": 120}   | /nearest/changes/0/message | coppia di picco al massimo di 75 Nm
      POST | selections                  | selections         | {"mechanism": "belt", "mass": 20, "wheelDiameter": 100, "velocity": 1, "accelerationTime": 1, "motorInertia": 0.01} | /derived/0/field | peakTorque
      POST | checks?code=gsp30f20f30     | checks             | {"peakTorque": 18}    | /candidates/0/verdict | unsuitable
      POST | loads                       | loads              | {"mechanism": "rotary", "mass": 80, "tableDiameter": 500} | /inertia | 2.5
      GET  | families                    | families           | ''                    | /families/2/code | GSMC
      GET  | families/gsm?lang=de        | families/{code}    | ''                    | /title | SERVOMATE einfache Lamellenkupplung
      GET  | motors?q=1FK7083            | motors             | ''                    | /motors/0/type | 1FK7083-2AC7
      GET  | motors/sgm7j-08a6a6c        | motors/{type}      | ''                    | /brake | yes
      GET  | equivalents/GSP%2030%20F20%20F30 | equivalents/{code} | ''               | /candidates/0/coupling | TOOLFLEX 30 M
      POST | selections?maker=ktr&detail=summary | selections | {"peakTorque": 7.16, "motorShaft": 19} | /recommended | TOOLFLEX 20 S
      POST | selections                  | selections         | {"motor": "SGM7J-08A", "gearboxRatio": "3:1"} | /drive/motor | Yaskawa SGM7J-08A
      GET  | order-codes/GSP%2030%20F12,7%20F20 | order-codes/{code} | ''             | /code | GSP 30 F12.7 F20
      """)
  void aRouteAnswersAsItsDocumentSays(
      String method, String path, String route, String body, String pointer, String expected) {
    JsonNode answer = json(SERVER.send(method, "api/v1/" + path, body, "Content-Type", JSON));

    assertThat(answer.at(pointer).asText()).isEqualTo(expected);
    assertThat(
            SERVER.document.faults(
                schemaOf(method, route), ((ObjectNode) answer).put("undocumented", "text")))
        .isNotEmpty();
  }

  @Test
  void theDocumentHasEveryFieldAndItsExamplesWork() {
    assertThat(DOCUMENT.at("/components/schemas/Application/properties").fieldNames())
        .toIterable()
        .containsExactlyElementsOf(
            Stream.concat(Fields.all().stream().map(Field::key), Stream.of("cases")).toList());
    for (String route : List.of("selections", "loads", "reports", "batches", "traces")) {
      var content =
          DOCUMENT
              .get("paths")
              .get("/api/v1/" + route)
              .at("/post/requestBody/content")
              .properties()
              .iterator()
              .next();
      JsonNode example = content.getValue().get("example");
      assertThat(
              SERVER
                  .post(
                      "api/v1/" + route,
                      content.getKey(),
                      example.isTextual() ? example.asText() : example.toString())
                  .statusCode())
          .as(route)
          .isEqualTo(200);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      POST   | api/v1/selections              | application/json | {"peakTorque":                    | 400 | body
      POST   | api/v1/selections              | application/json | [1]                               | 400 | body
      POST   | api/v1/selections              | application/json | {"a":[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]} | 400 | body
      POST   | api/v1/selections?rank=colour  | application/json | {"peakTorque": -1, "sped": 1}     | 422 | sped rank peakTorque
      POST   | api/v1/selections?catalog=x.json&lang=fr | application/json | {"peakTorque": 1}       | 422 | lang catalog
      POST   | api/v1/checks                  | application/json | {"peakTorque": 1}                 | 422 | code
      POST   | api/v1/selections              | text/plain       | {"peakTorque": 1}                 | 415 | Content-Type
      POST   | api/v1/batches                 | text/csv         | ''                                | 400 | body
      POST   | api/v1/batches                 | text/csv         | a,b                               | 422 | body
      POST   | batch                          | multipart/form-data; boundary=x | nonsense           | 400 | body
      DELETE | api/v1/families                | application/json | ''                                | 405 | method
      GET    | api/v1/families/XYZ            | application/json | ''                                | 404 | family
      GET    | api/v1/order-codes/GSP%2F31    | application/json | ''                                | 422 | code
      GET    | api/v1/families?lang=%C3%28    | application/json | ''                                | 400 | query
      GET    | nothing                        | application/json | ''                                | 404 | path
      """)
  void everyErrorIsAProblemDocument(
      String method, String path, String type, String body, int status, String fields) {
    HttpResponse<String> response = SERVER.send(method, path, body, "Content-Type", type);

    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.headers().firstValue("Content-Type")).contains("application/problem+json");
    assertThat(String.join(" ", json(response).get("errors").findValuesAsText("field")))
        .isEqualTo(fields);
  }

  @Test
  void jettysOwnErrorsAreProblemDocumentsToo() throws IOException {
    for (String request :
        List.of(
            "GET /%zz HTTP/1.1\r\nHost: x\r\n\r\n",
            "nonsense\r\n\r\n",
            "GET /a/../../b HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n")) {
      assertThat(TestServer.answer(SERVER.begin(request)))
          .contains("application/problem+json", "\"errors\":[]")
          .doesNotContain("Exception", "Jetty");
    }
    assertThat(json(SERVER.get("health", "X-Long", "x".repeat(40_000))).get("status").asInt())
        .isEqualTo(431);
  }

  @Test
  void theLanguageIsTheParametersElseTheHeaders() {
    assertThat(
            json(SERVER.get("nothing", "Accept-Language", "fr, en;q=0.2, de-CH;q=0.8"))
                .get("title")
                .asText())
        .isEqualTo("Nicht gefunden");
    assertThat(json(SERVER.get("nothing?lang=it", "Accept-Language", "de")).get("title").asText())
        .isEqualTo("Non trovato");
  }

  @Test
  void aTableComesBackInTheFormatThatIsAccepted() {
    String table = "Achse;Spitzenmoment;Motorwelle;Lastwelle;Raidal\nX;9,5;19;12;0,1\n";
    HttpResponse<String> lines =
        SERVER.send(
            "POST",
            "api/v1/batches?loadType=uniform",
            table,
            "Content-Type",
            "text/csv",
            "Accept",
            "application/x-ndjson");

    assertThat(json(lines).get("orderCode").asText()).isEqualTo("GSP 20 F19 F12");
    assertThat(lines.headers().firstValue("Torsio-Rows")).contains("ok=1, none=0, error=0");
    assertThat(lines.headers().firstValue("Torsio-Warnings").orElseThrow()).contains("Raidal");
    assertThat(SERVER.post("api/v1/batches", "text/csv", table).body())
        .contains("ok,GSP 30,GSP 30 F19 F12");
    assertThat(SERVER.send("POST", "api/v1/batches", table, "Accept", "image/png").statusCode())
        .isEqualTo(406);
  }

  @Test
  void aRecordingGivesItsChannelsOrItsDuty() {
    String recording = "t [s],M [%]\n0,100\n1,-100\n";
    JsonNode channels = json(SERVER.post("api/v1/traces", "text/csv", recording));
    JsonNode duty =
        json(SERVER.post("api/v1/traces?torqueChannel=M&ratedTorque=2.5", "text/csv", recording));

    assertThat(channels.at("/channels/0/name").asText()).isEqualTo("M");
    assertThat(duty.get("rmsTorque").asDouble()).isEqualTo(2.5);
  }

  @Test
  void anXmlRecordingOfACurrentGivesItsTorqueAndNamesItsTime() {
    String recording =
        "<traceSession><dataSignal id='f1' name='I'/><rec time='0' f1='2'/><rec time='1'/></traceSession>";
    JsonNode duty =
        json(
            SERVER.post("api/v1/traces?torqueChannel=I&torqueConstant=1.5", "text/xml", recording));

    assertThat(duty.get("peakTorque").asDouble()).isEqualTo(3);
    assertThat(duty.get("timeChannel").asText()).isEqualTo("time [s]");
  }

  @Test
  void aSheetIsPdfOrHtmlAndSaysItsVerdict() {
    HttpResponse<String> html =
        SERVER.send(
            "POST", "api/v1/reports?code=GSP30", "{\"peakTorque\": 99}", "Accept", "text/html");

    assertThat(html.body()).contains("GSP 30 is UNSUITABLE");
    assertThat(html.headers().firstValue("Torsio-Verdict")).contains("unsuitable");
    assertThat(SERVER.post("api/v1/reports", JSON, AXIS).body()).startsWith("%PDF");
    assertThat(SERVER.get("sheet?peakTorque=7&code=GSP%2020").body()).startsWith("%PDF");
  }

  @Test
  void metricsHaveRoutesAndNeverAClientsWords() throws InterruptedException {
    SERVER.get("api/v1/order-codes/secret");
    SERVER.send("SECRET", "secret", "");
    String metrics = SERVER.get("metrics").body();
    // A request is counted just after its response is sent.
    for (int tries = 0; tries < 200 && !metrics.contains("method=\"other\""); tries++) {
      Thread.sleep(20);
      metrics = SERVER.get("metrics").body();
    }

    assertThat(metrics)
        .contains("route=\"/api/v1/order-codes/{code}\"", "method=\"other\"")
        .doesNotContainIgnoringCase("secret");
  }

  private static JsonNode schemaOf(String method, String route) {
    return DOCUMENT
        .get("paths")
        .get("/api/v1/" + route)
        .get(method.toLowerCase(Locale.ROOT))
        .at("/responses/200/content/application~1json/schema");
  }
}
