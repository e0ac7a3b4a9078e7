package io.torsio.services.calculation;

import io.torsio.catalog.Figure;
import io.torsio.message.Finding;
import io.torsio.quantity.Quantity;
import io.torsio.selection.Advice;
import io.torsio.selection.Assessment;
import io.torsio.selection.Selection;
import io.torsio.selection.SelectionMethod;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A selection together with what it was made from. What only some readers are shown is worked out
 * when it is asked for.
 *
 * @param subject the candidate that it is about: the named one, or else the best
 * @param advice for the subject
 */
public record Calculation(
    AxisInput input, Selection selection, Answer answer, Assessment subject, Advice advice) {
  /** Takes the calculations of a table's rows, from several threads at once. */
  @FunctionalInterface
  public interface Receiver {
    void receive(long row, Calculation calculation) throws IOException;
  }

  /** Those of reading, then the application's. */
  public List<Finding> warnings() {
    return Stream.concat(
            input.remarks().stream(), subject.warnings().stream().map(this::withTheNextCoupling))
        .toList();
  }

  /**
   * A warning about a mode names it by a figure, and then also says where the next stiffer coupling
   * has that.
   */
  private Finding withTheNextCoupling(Finding warning) {
    if (!warning.message().key().equals("note.near-mode")) {
      return warning;
    }
    Object mode = warning.message().arguments().get(1);
    return nextStiffer()
        .flatMap(
            next ->
                next.figures().stream()
                    .filter(step -> step.label().equals(mode))
                    .findFirst()
                    .map(
                        step ->
                            Finding.of(
                                warning.field(),
                                "note.mode-of-next",
                                warning.message(),
                                next.coupling().designation(),
                                step.value())))
        .orElse(warning);
  }

  /** The subject's assumptions, by whether a usual other value would change what is recommended. */
  public Map<Boolean, List<Finding>> assumptionsByWeight() {
    return subject.assumptions().stream()
        .filter(each -> !each.field().equals(SelectionMethod.WHOSE_METHOD))
        .collect(Collectors.partitioningBy(selection::hingesOn));
  }

  /** The next stiffer coupling, among those with the best verdict that any stiffer one has. */
  public Optional<Assessment> nextStiffer() {
    return selection.candidates().stream()
        .filter(each -> stiffness(each) > stiffness(subject))
        .min(Comparator.comparing(Assessment::verdict).thenComparingDouble(Calculation::stiffness));
  }

  private static double stiffness(Assessment assessment) {
    return assessment
        .coupling()
        .get(Figure.TORSIONAL_STIFFNESS)
        .map(Quantity::value)
        .orElse(Double.NaN);
  }
}
