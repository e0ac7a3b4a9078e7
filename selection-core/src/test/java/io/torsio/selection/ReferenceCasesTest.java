package io.torsio.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.torsio.selection.axis.Application;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Expected results computed by a separate implementation of the rules. */
class ReferenceCasesTest {
  static Stream<Named<JsonNode>> cases() throws IOException {
    return Stream.concat(
        casesIn("/selections.jsonl").stream(), casesIn("/installations.jsonl").stream());
  }

  private static List<Named<JsonNode>> casesIn(String file) throws IOException {
    return new ObjectMapper()
            .readerFor(JsonNode.class)
            .<JsonNode>readValues(ReferenceCasesTest.class.getResourceAsStream(file))
            .readAll()
            .stream()
            .map(node -> Named.of(node.get("name").asText(), node))
            .toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void verdictsAndOrderAgree(JsonNode expected) {
    Selection selection = Axes.SELECTOR.select(application(expected));

    assertThat(selection.candidates())
        .map(Assessment::toString)
        .isEqualTo(
            expected.get("verdicts").properties().stream()
                .map(entry -> entry.getKey() + " " + upper(entry.getValue()))
                .toList());
    assertThat(selection.recommended().map(best -> best.coupling().designation()).orElse(null))
        .isEqualTo(expected.get("recommended").textValue());
    assertThat(Axes.SELECTOR.best(selection.application()).coupling())
        .isSameAs(selection.best().coupling());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void checksAndFiguresAgree(JsonNode expected) {
    JsonNode detail = expected.get("detail");
    Assessment assessment =
        Axes.find(Axes.SELECTOR.select(application(expected)), detail.get("coupling").asText());

    assertThat(assessment.checks())
        .filteredOn(check -> check.status() != Check.Status.SKIPPED)
        .map(Check::toString)
        .containsExactlyInAnyOrderElementsOf(
            detail.get("checks").properties().stream()
                .map(entry -> entry.getKey() + " " + upper(entry.getValue().get("status")))
                .toList());
    detail.get("checks").properties().stream()
        .filter(entry -> entry.getValue().has("demand"))
        .forEach(
            entry -> {
              Check check = assessment.check(entry.getKey()).orElseThrow();
              assertThat(check.demand().orElseThrow().value())
                  .isCloseTo(entry.getValue().get("demand").asDouble(), withinPercentage(1e-5));
              assertThat(check.limit().orElseThrow().value())
                  .isCloseTo(entry.getValue().get("limit").asDouble(), withinPercentage(1e-5));
            });
    detail
        .get("figures")
        .properties()
        .forEach(
            entry ->
                assertThat(Axes.figure(assessment, entry.getKey()))
                    .as(entry.getKey())
                    .isCloseTo(entry.getValue().asDouble(), withinPercentage(1e-5)));
  }

  private static Application application(JsonNode expected) {
    return Axes.axis(
        expected.get("application").properties().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue().asText())
            .collect(Collectors.joining(" ")));
  }

  private static String upper(JsonNode text) {
    return text.asText().toUpperCase(Locale.ROOT);
  }
}
