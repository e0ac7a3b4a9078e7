package io.torsio.selection.axis;

import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Quantity;
import io.torsio.selection.mechanism.Working;
import java.util.List;
import java.util.Optional;

/**
 * A named figure with its working.
 *
 * @param id its key in JSON
 */
public record Step(String id, Formula formula) {
  static List<Step> of(Working working) {
    return working.steps().entrySet().stream()
        .map(step -> new Step(step.getKey(), step.getValue()))
        .toList();
  }

  public Quantity value() {
    return formula.value();
  }

  public Message label() {
    return Message.of("figure." + id);
  }

  public static <Q extends Quantity> Optional<Q> find(List<Step> steps, String id, Class<Q> type) {
    for (Step step : steps) {
      if (step.id.equals(id)) {
        return Optional.of(type.cast(step.value()));
      }
    }
    return Optional.empty();
  }
}
