package io.torsio.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A message names a setting as its reader knows it. */
class SettingNamesTest {
  /** No usual coupling takes 120 Nm, and a screw's nut is assumed to be rigid. */
  private static final String AXIS =
      "peakTorque=120&radial=0.1&mechanism=ball-screw&mass=9&lead=5&screwDiameter=20&screwLength=400";

  private static final String LIST = "loadShaft,Raidal,Motor\n12,0.1,Acme 7\n";

  @Test
  void theCommandLineNamesFlags() {
    assertThat(Terminal.run(fields(), "select").replaceAll("\\s+", " "))
        .contains("Add --maker ", "give --linear-stiffness.");
    assertThat(Terminal.run(LIST, List.of("batch", "-"), true))
        .contains("--map \"Raidal=radial\"", "--motors");
  }

  @Test
  void theApiNamesParameters() throws Exception {
    try (Site site = new Site()) {
      assertThat(
              site.post(
                  "api/v1/selections",
                  "application/json",
                  new ObjectMapper().writeValueAsString(fields())))
          .contains("Add ?maker=", "give linearStiffness.")
          .doesNotContain("--");
      assertThat(site.post("api/v1/batches", "text/csv", LIST))
          .contains("?map=Raidal=radial", "Give peakTorque and motorShaft")
          .doesNotContain("--");
      assertThat(site.post("api/v1/selections", "application/json", "{\"colour\": 1}"))
          .contains("There is no such field. Remove it.\"");
    }
  }

  @Test
  void thePageNamesLabels() throws Exception {
    String form =
        "--x\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\n"
            + LIST
            + "\r\n--x--\r\n";
    try (Site site = new Site()) {
      assertThat(words(site.get("?" + AXIS)))
          .contains("give “Linear stiffness”.", " is suitable.")
          .doesNotContain("--", "linearStiffness");
      assertThat(words(site.post("batch", "multipart/form-data; boundary=x", form)))
          .contains("under “How the file was read”")
          .doesNotContain("--");
    }
  }

  @Test
  void aSheetHasPlainWords(@TempDir Path folder) throws IOException {
    Path sheet = folder.resolve("sheet.html");
    Terminal.run(fields(), "report", "--output=" + sheet);

    assertThat(words(Files.readString(sheet)))
        .contains("Add the maker ", "give “Linear stiffness”.")
        .doesNotContain("--", "linearStiffness");
  }

  @Test
  void aServersMakersTakePartWhereARequestNamesNone() throws Exception {
    try (Site site = new Site("ktr")) {
      String axis = "{\"peakTorque\": 5}";

      assertThat(site.post("api/v1/selections", "application/json", axis))
          .contains("TOOLFLEX")
          .doesNotContain("GSP");
      assertThat(site.post("api/v1/selections?maker=sit", "application/json", axis))
          .contains("GSP")
          .doesNotContain("TOOLFLEX");
    }
  }

  private static Map<String, String> fields() {
    return Stream.of(AXIS.split("&"))
        .map(pair -> pair.split("="))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }

  private static String words(String html) {
    return html.replaceAll("(?s)<(style|script).*?</\\1>|<[^>]*>", " ");
  }
}
