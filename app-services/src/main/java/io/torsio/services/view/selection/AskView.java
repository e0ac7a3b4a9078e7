package io.torsio.services.view.selection;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.i18n.Texts;
import io.torsio.quantity.Length;
import io.torsio.quantity.Torque;
import io.torsio.selection.Assessment;
import io.torsio.selection.Check;
import io.torsio.selection.Rule;
import io.torsio.services.Orders;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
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
        reply(assessment, open, texts),
        open.stream().anyMatch(check -> assessment.topicOf(check) != Rule.Topic.SHAFT_ENDS));
  }

  /**
   * Where the maker's reply goes. All confirmed checks go into one field, so that is named once. A
   * question whose reply no field takes is left out.
   */
  private static String reply(Assessment assessment, List<Check> open, Texts texts) {
    List<String> fields = new ArrayList<>();
    StringJoiner confirmed = new StringJoiner(",");
    for (Check check : open) {
      String key = "result.reply." + check.id();
      if (check.id().equals("motor-hub")) {
        fields.add(hubTorque(check, assessment.motorReach(), assessment.coupling(), texts));
      } else if (check.id().equals("load-hub")) {
        fields.add(hubTorque(check, assessment.loadReach(), assessment.coupling(), texts));
      } else if (texts.find(key).isPresent()) {
        confirmed.add(confirmed.length() == 0 ? texts.get(key) : check.id());
      }
    }
    if (confirmed.length() > 0) {
      fields.add(confirmed.toString());
    }
    return fields.isEmpty()
        ? ""
        : texts.get("result.reply", assessment.coupling().designation(), String.join("; ", fields));
  }

  /**
   * The field, with the least reply that passes. That is more than the question's torque where this
   * is rounded down, or where the shaft fills only a part of the hub.
   */
  private static String hubTorque(
      Check hub, Optional<Length> reach, Coupling coupling, Texts texts) {
    String field = texts.get("result.reply." + hub.id());
    double scale =
        reach
            .flatMap(e -> coupling.get(Figure.HUB_LENGTH).map(whole -> whole.value() / e.value()))
            .orElse(1.0);
    return hub.demand()
        .map(demand -> new Torque(demand.value() * Math.max(1, scale)))
        .map(least -> texts.notation().bound(least, RoundingMode.CEILING))
        .map(least -> texts.get("note.reply-needs", field, least))
        .orElse(field);
  }

  /** The headline and the questions as one paragraph. */
  public String message() {
    return headline
        + ": "
        + questions.stream().map(Question::message).collect(Collectors.joining(" "));
  }
}
