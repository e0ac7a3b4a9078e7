package io.torsio.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded axes with up to four cases, judged by their cases one at a time. */
class CasesPropertyTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Set<String> BUILT_IN =
      Fields.all().stream().filter(Field::isBuiltIn).map(Field::key).collect(Collectors.toSet());
  private static final Set<String> SCALED =
      Set.of(
          "peakTorque",
          "recordedPeakTorque",
          "mass",
          "speed",
          "radial",
          "angular",
          "processForce",
          "overloadTorque",
          "loadInertia");

  private static Site site;

  @BeforeAll
  static void start() throws IOException {
    site = new Site();
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  /** Each case is whole, with the built-in values too. */
  static List<List<Map<String, String>>> axes() {
    Random random = new Random(24);
    List<List<Map<String, String>>> axes = new ArrayList<>();
    for (Map<String, String> first : RandomAxes.some(80)) {
      List<Map<String, String>> cases = new ArrayList<>();
      for (int count = 1 + random.nextInt(4); cases.size() < count; ) {
        Map<String, String> values = new LinkedHashMap<>(first);
        values.replaceAll(
            (key, value) ->
                SCALED.contains(key)
                    ? new BigDecimal(value)
                        .divide(BigDecimal.valueOf(1L << random.nextInt(3)))
                        .round(new MathContext(2))
                        .toPlainString()
                    : value);
        values.put("loadType", List.of("uniform", "non-uniform", "impact").get(random.nextInt(3)));
        values.put("case", "c" + cases.size());
        cases.add(values);
      }
      axes.add(cases);
    }
    return axes;
  }

  private static JsonNode select(Object application) throws Exception {
    return Terminal.json(
        site.post("api/v1/selections", "application/json", JSON.writeValueAsString(application)));
  }

  private static Map<String, String> verdicts(JsonNode answer) {
    Map<String, String> verdicts = new LinkedHashMap<>();
    answer
        .get("candidates")
        .forEach(each -> verdicts.put(each.get("coupling").asText(), each.get("verdict").asText()));
    return verdicts;
  }

  @ParameterizedTest
  @MethodSource("axes")
  void theCouplingIsTheBestThatSuitsEachCaseAloneInAnyOrder(List<Map<String, String>> cases)
      throws Exception {
    JsonNode together = select(Map.of("cases", cases));
    List<String> suitable = null;
    for (Map<String, String> one : cases) {
      JsonNode alone = select(one);
      List<String> own =
          new ArrayList<>(Maps.filterValues(verdicts(alone), "suitable"::equals).keySet());
      own.retainAll(suitable == null ? own : suitable);
      suitable = own;
      if (cases.size() == 1) {
        together
            .findParents("governingCheck")
            .forEach(each -> ((ObjectNode) each).remove("governingCase"));
        together
            .get("candidates")
            .findParents("case")
            .forEach(check -> ((ObjectNode) check).remove("case"));
        assertThat(together.get("candidates")).isEqualTo(alone.get("candidates"));
      }
    }
    assertThat(together.get("recommended").asText(""))
        .isEqualTo(suitable.isEmpty() ? "" : suitable.get(0));

    JsonNode reversed = select(Map.of("cases", Lists.reverse(cases)));
    assertThat(verdicts(reversed)).containsExactlyEntriesOf(verdicts(together));
    assertThat(reversed.findValues("figures")).isEqualTo(together.findValues("figures"));
    assertThat(reversed.at("/nearest/coupling")).isEqualTo(together.at("/nearest/coupling"));
  }

  @ParameterizedTest
  @MethodSource("axes")
  void aListAndALinkAgreeWithJson(List<Map<String, String>> cases) throws Exception {
    JsonNode json = select(Map.of("cases", cases));
    String coupling = json.get("recommended").asText("");
    StringJoiner list = new StringJoiner("\n").add("id," + String.join(",", cases.get(0).keySet()));
    StringJoiner link = new StringJoiner("&", "?", "");
    for (int at = 0; at < cases.size(); at++) {
      int row = at;
      // Each built-in value stands in one of the rows only.
      list.add(
          "X,"
              + cases.get(at).entrySet().stream()
                  .map(
                      cell ->
                          BUILT_IN.contains(cell.getKey())
                                  && cell.getKey().length() % cases.size() != row
                              ? ""
                              : cell.getValue())
                  .collect(Collectors.joining(",")));
      cases
          .get(at)
          .forEach((key, value) -> link.add("cases." + (row + 1) + "." + key + "=" + value));
    }

    assertThat(
            Terminal.run(list.toString(), List.of("batch", "-", "--format=jsonl"), false).lines())
        .hasSameSizeAs(cases)
        .allSatisfy(
            line -> {
              assertThat(JSON.readTree(line).get("status").asText())
                  .isEqualTo(coupling.isEmpty() ? "none" : "ok");
              assertThat(JSON.readTree(line).get("coupling").asText("")).isEqualTo(coupling);
            });
    assertThat(site.get(link.toString()))
        .contains(
            coupling.isEmpty()
                ? "<h2>Nearest: " + json.at("/nearest/coupling").asText()
                : "class=\"code\">" + coupling);
  }

  @Test
  void adviceHoldsForAllCasesTogether() throws Exception {
    int followed = 0;
    for (List<Map<String, String>> cases : axes()) {
      JsonNode nearest = select(Map.of("cases", cases)).get("nearest");
      if (nearest.isNull() || nearest.get("changes").isEmpty()) {
        continue;
      }
      for (JsonNode change : nearest.get("changes")) {
        double bound =
            change.get("value").asDouble()
                * (change.get("relation").asText().equals("below") ? 1 - 1e-6 : 1);
        String value =
            change.get("value").isNull()
                ? change.get("message").asText().replaceFirst(".* ", "")
                : String.format(Locale.ROOT, "%.12f", bound);
        cases.stream()
            .filter(each -> change.path("case").asText(each.get("case")).equals(each.get("case")))
            .forEach(each -> each.put(change.get("field").asText(), value));
      }
      assertThat(verdicts(select(Map.of("cases", cases))))
          .as("%s", cases)
          .containsEntry(
              nearest.get("coupling").asText(), nearest.has("open") ? "conditional" : "suitable");
      followed++;
    }
    assertThat(followed).isGreaterThan(20);
  }
}
