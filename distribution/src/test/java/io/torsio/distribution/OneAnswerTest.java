package io.torsio.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Flags, JSON, a link, a row of a list and a sheet differ in how they are read, and in nothing
 * else.
 */
class OneAnswerTest {
  private static Site site;

  @BeforeAll
  static void start() throws IOException {
    site = new Site();
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  static List<Map<String, String>> axes() {
    return RandomAxes.some(150);
  }

  @ParameterizedTest
  @MethodSource("axes")
  void anAxisHasOneAnswerHoweverItIsGiven(Map<String, String> axis, @TempDir Path folder)
      throws Exception {
    JsonNode flags = Terminal.json(Terminal.run(axis, "select", "--format=json"));
    boolean suitable = flags.hasNonNull("recommended");
    String name =
        suitable ? flags.get("recommended").asText() : flags.at("/nearest/coupling").asText();
    JsonNode best =
        flags.get("candidates").findParents("governingCheck").stream()
            .filter(each -> each.get("coupling").asText().equals(name))
            .findFirst()
            .orElseThrow();
    String code = best.path("orderCode").asText(name);

    JsonNode json =
        Terminal.json(
            site.post(
                "api/v1/selections",
                "application/json",
                new ObjectMapper().writeValueAsString(axis)));
    assertThat(numbersOf(json)).as("JSON").isEqualTo(numbersOf(flags));

    String link =
        axis.entrySet().stream().map(Object::toString).collect(Collectors.joining("&", "?", ""));
    assertThat(site.get(link))
        .as("link")
        .contains(suitable ? "class=\"code\">" + code + "</h2>" : "<h2>Nearest: " + name + ",");

    String list = String.join(",", axis.keySet()) + "\n" + String.join(",", axis.values());
    JsonNode row =
        Terminal.json(Terminal.run(list, List.of("batch", "-", "--format=jsonl"), false));
    assertThat(row.get("status").asText()).as("row").isEqualTo(suitable ? "ok" : "none");
    assertThat(row.get(suitable ? "coupling" : "message").asText()).contains(name);
    assertThat(row.get("governingCheck")).isEqualTo(best.get("governingCheck"));
    assertThat(row.get("orderCode").asText(""))
        .isEqualTo(suitable ? best.path("orderCode").asText("") : "");

    Path sheet = folder.resolve("axis.html");
    Terminal.run(axis, "report", "--output=" + sheet);
    assertThat(
            numbersOf(
                Terminal.json(
                    Terminal.run(Map.of(), "select", "--format=json", "--input=" + sheet))))
        .as("sheet")
        .isEqualTo(numbersOf(flags));
  }

  /** All but the sentences, which name settings in each reader's own way. */
  private static JsonNode numbersOf(JsonNode answer) {
    JsonNode copy = answer.deepCopy();
    copy.findParents("message").forEach(parent -> ((ObjectNode) parent).remove("message"));
    return copy;
  }
}
