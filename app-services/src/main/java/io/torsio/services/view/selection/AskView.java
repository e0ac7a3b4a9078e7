package io.torsio.services.view.selection;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.torsio.catalog.Coupling;
import io.torsio.i18n.Texts;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.selection.Rule;
import io.torsio.services.Orders;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A coupling that only its maker must confirm, and the questions to send.
 *
 * @param leads false where a change to the shafts' ends would do instead, which is then said first
 */
public record AskView(
    String coupling,
    @Nullable String orderCode,
    List<Question> questions,
    @JsonIgnore String headline,
    @JsonIgnore String reply,
    @JsonIgnore boolean leads) {
  /** One open point, in words that can be sent as they are. */
  public record Question(String check, String message) {}

  public static AskView of(Assessment assessment, Texts texts) {
    Coupling coupling = assessment.coupling();
    List<Check> open = assessment.checks().stream().filter(Check::objects).toList();
    String code = Orders.completeCode(assessment).orElse(null);
    Texts brief = texts.brief();
    return new AskView(
        coupling.designation(),
        code,
        open.stream()
            .map(check -> new Question(check.id(), brief.get(check.question().orElseThrow())))
            .toList(),
        texts.get(
            "result.ask",
            coupling.family().maker().replaceFirst(" \\S+\\.$", ""),
            code == null ? coupling.designation() : code),
        open.stream()
            .map(
                check ->
                    texts.find("result.reply." + check.id()).isPresent()
                        ? texts.get("result.reply." + check.id())
                        : "")
            .filter(Predicate.not(String::isEmpty))
            .collect(
                Collectors.collectingAndThen(
                    Collectors.joining(", "),
                    fields ->
                        fields.isEmpty()
                            ? ""
                            : texts.get("result.reply", coupling.designation(), fields))),
        open.stream().anyMatch(check -> assessment.topicOf(check) != Rule.Topic.SHAFT_ENDS));
  }

  /** The headline and the questions as one paragraph. */
  public String message() {
    return headline
        + ": "
        + questions.stream().map(Question::message).collect(Collectors.joining(" "));
  }
}
