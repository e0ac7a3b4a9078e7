package io.torsio.documents.batch;

import io.torsio.catalog.Coupling;
import io.torsio.documents.batch.layout.Doubt;
import io.torsio.documents.table.Row;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Field;
import io.torsio.services.calculation.Answer;
import io.torsio.services.input.Draft;
import io.torsio.services.input.FieldReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Tries a row's unused columns as its peak or its speed, to learn whether they bear on its answer.
 * Thread-safe.
 */
final class Trials {
  private final Function<Application, Answer> answers;
  private final Function<Coupling, Predicate<Application>> suits;
  private final Map<Coupling, Predicate<Application>> known = new ConcurrentHashMap<>();

  /**
   * What the columns mean for one row.
   *
   * @param faults why it cannot be called suitable
   * @param notes the warnings that bear on it
   */
  record Bearing(List<Message> faults, List<Message> notes) {}

  Trials(Function<Application, Answer> answers, Function<Coupling, Predicate<Application>> suits) {
    this.answers = answers;
    this.suits = suits;
  }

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
          if (reader == null || tried == null || tried.value(reader.field()).isEmpty()) {
            bearing.notes.add(doubt.warning());
          } else if (changes(answer, tried)) {
            Field<?> field = reader.field();
            if (answer.isSuitable() && !draft.has(field) && isOpen(field, axis)) {
              bearing.faults.add(
                  Message.of(
                      "batch.unused-matters",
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

  /**
   * A value that contradicts the row, such as a peak below its rated torque, is not that field's.
   */
  private boolean changes(Answer answer, Draft tried) {
    try {
      return answer.isSuitable()
          ? !known.computeIfAbsent(answer.best().coupling(), suits).test(tried.application())
          : answers.apply(tried.application()).isSuitable();
    } catch (InvalidInputException e) {
      return false;
    }
  }

  /** Whether Torsio has assumed the value, or has gone without it. */
  private static boolean isOpen(Field<?> field, Application axis) {
    return axis.get(field).isEmpty()
        || axis.assumptions().stream().anyMatch(assumed -> assumed.field().equals(field.key()));
  }
}
