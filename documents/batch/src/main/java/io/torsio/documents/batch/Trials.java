package io.torsio.documents.batch;

import io.torsio.documents.batch.layout.Doubt;
import io.torsio.documents.table.Row;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Axis;
import io.torsio.selection.axis.Derived;
import io.torsio.selection.axis.Field;
import io.torsio.services.calculation.Answer;
import io.torsio.services.calculation.Calculator;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Tries a row's unused columns as its peak or its speed, to learn whether they bear on its answer.
 * Thread-safe.
 */
record Trials(Function<Axis, Answer> answers, Calculator calculator) {

  /**
   * What the columns mean for one row.
   *
   * @param faults why it cannot be called suitable
   * @param notes the warnings that bear on it
   */
  record Bearing(List<Message> faults, List<Message> notes) {}

  Bearing of(Map<Doubt, Object> doubts, Draft draft, Application axis, Answer answer) {
    Bearing bearing = new Bearing(new ArrayList<>(), new ArrayList<>());
    doubts.forEach(
        (doubt, cell) -> {
          FieldReader reader = doubt.suspect();
          Draft tried =
              reader == null
                  ? null
                  : draft
                      .copy()
                      .put(reader, cell instanceof String text ? Row.unpadded(text) : cell);
          boolean unread = reader == null || tried == null || tried.value(reader.field()).isEmpty();
          if (reader == null || tried == null || (unread && !mayHoldAValue(cell))) {
            bearing.notes.add(doubt.warning());
          } else if (unread || changes(answer, tried)) {
            Field<?> field = reader.field();
            if (answer.isSuitable() && !draft.has(field) && isOpen(field, axis)) {
              bearing.faults.add(
                  Message.of(
                      unread ? "batch.unused-unread" : "batch.unused-matters",
                      doubt.column(),
                      field.label(),
                      answer.best().coupling().designation(),
                      field.key()));
            } else {
              bearing.notes.add(doubt.warning());
            }
          }
        });
    return bearing;
  }

  /** A range, a date or an error cannot be tried, so nothing shows that it is harmless. */
  private static boolean mayHoldAValue(Object cell) {
    return Row.whyNoNumber(cell) != null || Row.asText(cell).matches("(?s)#.*|.*[1-9].*");
  }

  /**
   * A value that contradicts the row, such as a peak below its rated torque, is not that field's.
   */
  private boolean changes(Answer answer, Draft tried) {
    try {
      return answer.isSuitable()
          ? !calculator.suits(answer.best().coupling(), tried.application())
          : answers.apply(Axis.of(tried.application())).isSuitable();
    } catch (InvalidInputException e) {
      return false;
    }
  }

  /** Whether Torsio has assumed the value, has taken it from a rating, or has gone without it. */
  private static boolean isOpen(Field<?> field, Application axis) {
    return axis.get(field).isEmpty()
        || axis.derived().stream()
            .anyMatch(each -> each.field().equals(field) && each.source() == Derived.Source.RATING)
        || axis.assumptions().stream().anyMatch(assumed -> assumed.field().equals(field.key()));
  }
}
