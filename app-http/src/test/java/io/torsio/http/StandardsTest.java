package io.torsio.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** RFC 9110 and RFC 9457. */
class StandardsTest {
  private static final TestServer SERVER = new TestServer();

  @AfterAll
  static void stop() {
    SERVER.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      POST | api/v1/reports     | application/pdf;q=0                | 406 application/problem+json
      POST | api/v1/reports     | application/pdf;q=0, */*           | 200 text/html
      POST | api/v1/reports     | */*;q=0.9, application/pdf;q=0.1   | 200 text/html
      POST | api/v1/reports     | TEXT/*;q=0.5, image/png            | 200 text/html
      POST | api/v1/selections  | text/csv                           | 406 application/problem+json
      POST | api/v1/selections  | text/html, image/gif, *; q=.2, */*; q=.2 | 200 application/json
      GET  | api/v1/families    | */*, application/json;q=0          | 406 application/problem+json
      GET  | catalog            | application/json                   | 406 application/problem+json
      GET  | assets/torsio.css  | text/html                          | 406 application/problem+json
      GET  | metrics            | application/openmetrics-text;version=1.0.0,text/plain;version=0.0.4;q=0.5 | 200 text/plain
      """)
  void everyRouteAnswersInATypeThatIsAcceptedOrNotAtAll(
      String method, String path, String accept, String expected) {
    HttpResponse<String> response =
        SERVER.send(method, path, method.equals("GET") ? "" : TestServer.AXIS, "Accept", accept);

    assertThat(response.statusCode() + " " + header(response, "Content-Type")).startsWith(expected);
  }

  @Test
  void allowHasHeadWhereverItHasGet() {
    assertThat(header(SERVER.send("PUT", "batch", ""), "Allow")).isEqualTo("GET, HEAD, POST");
    assertThat(header(SERVER.get("api/v1/loads"), "Allow")).isEqualTo("POST");
    assertThat(SERVER.send("HEAD", "catalog", "").statusCode()).isEqualTo(200);
  }

  @Test
  void whatHasWordsSaysTheirLanguage() {
    assertThat(
            header(
                SERVER.send("POST", "api/v1/selections", TestServer.AXIS, "Accept-Language", "it"),
                "Content-Language"))
        .isEqualTo("it");
    assertThat(header(SERVER.get("codes?lang=de"), "Content-Language")).isEqualTo("de");
    assertThat(header(SERVER.get("docs?lang=de"), "Content-Language")).isEqualTo("en");
    assertThat(header(SERVER.get("health"), "Content-Language")).isEmpty();
  }

  @Test
  void aProblemWithoutATypeHasItsStatusAsItsTitle() {
    assertThat(SERVER.post("api/v1/selections", TestServer.JSON, "{}").body())
        .startsWith("{\"type\":\"about:blank\",\"title\":\"Unprocessable Content\",\"status\":422");
    assertThat(SERVER.post("api/v1/reports", TestServer.JSON, " ".repeat(256 * 1024 + 1)).body())
        .contains("\"Content Too Large\"", "256 KiB");
  }

  @Test
  void aStatedCharsetIsUsedOrRefused() {
    byte[] table = "id,peakTorque\nŁódź,7\n".getBytes(Charset.forName("ISO-8859-2"));
    byte[] axis = "{\"id\": \"Ось\", \"peakTorque\": 7}".getBytes(Charset.forName("KOI8-R"));

    assertThat(
            SERVER
                .send(
                    "POST",
                    "api/v1/batches",
                    table,
                    "Content-Type",
                    "text/csv; Charset=\"iso-8859-2\"")
                .body())
        .contains("Łódź,7,ok");
    assertThat(
            SERVER
                .send(
                    "POST",
                    "api/v1/selections",
                    axis,
                    "Content-Type",
                    "application/json;charset=koi8-r")
                .body())
        .contains("\"id\":\"Ось\"");
    assertThat(
            SERVER
                .send("POST", "api/v1/batches", table, "Content-Type", "text/csv;charset=klingon")
                .statusCode())
        .isEqualTo(415);
    assertThat(
            SERVER
                .send(
                    "POST", "api/v1/batches", table, "Content-Type", "text/csv;charset=ISO-2022-JP")
                .body())
        .contains("This is not text in ISO-2022-JP");
    assertThat(
            SERVER.send("POST", "api/v1/batches", table, "Content-Encoding", "gzip").statusCode())
        .isEqualTo(415);
  }

  @Test
  void aScriptIsCompressedAndSentOnlyOnce() throws IOException {
    String script = "assets/swagger-ui.js";
    HttpResponse<String> plain = SERVER.get(script);
    HttpResponse<byte[]> packed =
        SERVER.unjudged(
            "GET",
            script,
            new byte[0],
            HttpResponse.BodyHandlers.ofByteArray(),
            "Accept-Encoding",
            "gzip");

    assertThat(packed.body().length).isLessThan(plain.body().length() / 2);
    assertThat(new GZIPInputStream(new ByteArrayInputStream(packed.body())))
        .asString(UTF_8)
        .isEqualTo(plain.body());
    assertThat(SERVER.get(script, "If-None-Match", header(plain, "ETag")).statusCode())
        .isEqualTo(304);
    assertThat(
            SERVER
                .get(script, "If-None-Match", header(packed, "ETag"), "Accept-Encoding", "gzip")
                .statusCode())
        .isEqualTo(304);
    assertThat(
            SERVER
                .get(script, "If-None-Match", header(SERVER.get("assets/docs.js"), "ETag"))
                .statusCode())
        .isEqualTo(200);
  }

  private static String header(HttpResponse<?> response, String name) {
    return response.headers().firstValue(name).orElse("");
  }
}
