package io.torsio.services.calculation;

import io.torsio.catalog.Figure;
import io.torsio.message.Finding;
import io.torsio.quantity.Quantity;
import io.torsio.selection.Advice;
import io.torsio.selection.Assessment;
import io.torsio.selection.Selection;
import io.torsio.selection.SelectionMethod;
import io.torsio.selection.axis.Fields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A selection together with what it was made from. What only some readers are shown is worked out
 * when it is asked for.
 *
 * @param subject the candidate that it is about: the named one, or else the best
 * @param advice for the subject
 * @param revision null unless a sheet was read that has kept its result
 */
public record Calculation(
    AxisInput input,
    Selection selection,
    Answer answer,
    Assessment subject,
    Advice advice,
    @Nullable Revision revision) {
  private static final int MOST_AT_A_GLANCE = 20;

  /** Takes the calculations of a table's axes, from several threads at once. */
  @FunctionalInterface
  public interface Receiver {
    void receive(long row, Calculation calculation) throws IOException;

    /** Is called once, after the last row has been received. */
    default void finish() throws IOException {}
  }

  /**
   * In rank order. A fitted coupling comes first, in the place of the same size with other bores.
   */
  public List<Assessment> candidates() {
    return !answer.isAboutFitted()
        ? selection.candidates()
        : Stream.concat(
                Stream.of(subject),
                selection.candidates().stream()
                    .filter(
                        each ->
                            !each.coupling()
                                .designation()
                                .equals(subject.coupling().designation())))
            .toList();
  }

  /** The subject, and of many other candidates only those that are worth a look. */
  public List<Assessment> atAGlance() {
    List<Assessment> all = candidates();
    List<Assessment> shown = all.size() <= MOST_AT_A_GLANCE ? all : selection.highlights();
    return all.stream().filter(each -> each.equals(subject) || shown.contains(each)).toList();
  }

  /** Returns the warnings from reading the input, followed by those about the axis. */
  public List<Finding> warnings() {
    List<Finding> warnings = new ArrayList<>(input.remarks());
    if (revision != null && !revision.differs()) {
      revision
          .changedFigures()
          .ifPresent(figures -> warnings.add(Finding.of("input", "case.same-answer", figures)));
    }
    warnings.addAll(subject.inAllCases(this::warningsOf));
    subject
        .separateLimits()
        .ifPresent(limits -> warnings.add(new Finding(Fields.PEAK_TORQUE.key(), limits)));
    return warnings;
  }

  /** Returns the warnings for one of the subject's cases. */
  public List<Finding> warningsOf(Assessment oneCase) {
    return oneCase.warnings().stream()
        .map(warning -> withTheNextCoupling(warning, subject.cases().indexOf(oneCase)))
        .toList();
  }

  /**
   * Adds to a warning about a resonance where that resonance lies with the next stiffer coupling.
   */
  private Finding withTheNextCoupling(Finding warning, int caseIndex) {
    if (!warning.field().equals(Fields.EXCITATION_FREQUENCY.key())) {
      return warning;
    }
    return nextStiffer()
        .flatMap(
            next ->
                next.cases().get(caseIndex).figures().stream()
                    .filter(step -> warning.message().arguments().contains(step.label()))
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
    Map<String, Boolean> byField = new HashMap<>();
    return subject.assumptions().stream()
        .filter(each -> !each.field().equals(SelectionMethod.WHOSE_METHOD))
        .collect(
            Collectors.partitioningBy(
                each -> byField.computeIfAbsent(each.field(), field -> selection.hingesOn(each))));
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
