package io.torsio.selection;

import io.torsio.message.Finding;
import io.torsio.message.Message;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Step;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** Brings together what one coupling comes to in each case of an axis. */
final class Cases {
  /** For these frequencies the lowest value is the worst; for most figures it is the highest. */
  private static final Set<String> MODES =
      Set.of(Figures.RESONANCE, Figures.SECOND_RESONANCE, Figures.ANTI_RESONANCE);

  /** For these limits the lowest is the worst too, and each is given only if every case has it. */
  private static final Set<String> ALLOWANCES =
      Set.of(
          Figures.ALLOWED_PEAK_TORQUE,
          Figures.ALLOWED_AXIAL,
          Figures.ALLOWED_RADIAL,
          Figures.ALLOWED_ANGULAR);

  private static final Comparator<Check> HARDER =
      Check.WEIGHT.thenComparingDouble(check -> check.demand().map(Quantity::value).orElse(0.0));

  /** Orders cases by their governing checks, and then by the sum of their utilisations. */
  private static final Comparator<Assessment> HARDER_CASE =
      Comparator.comparing(Assessment::governing, Check.WEIGHT)
          .thenComparingDouble(
              each ->
                  each.checks().stream().mapToDouble(check -> check.utilisation().orElse(0)).sum());

  private Cases() {}

  static Assessment hardest(List<Assessment> cases) {
    return Collections.max(cases, HARDER_CASE);
  }

  /**
   * Each check as it is in the case that is hardest on it; of equals, in the case that is hardest
   * on the whole.
   */
  static List<Check> governing(List<Assessment> cases) {
    Map<List<Object>, Check> hardest = new LinkedHashMap<>();
    for (Assessment each : cases.stream().sorted(HARDER_CASE.reversed()).toList()) {
      for (Check check : each.checks()) {
        hardest.merge(List.of(check.id(), check.isMethods()), check, BinaryOperator.maxBy(HARDER));
      }
    }
    return List.copyOf(hardest.values());
  }

  /** Each figure as it is in the case where it is least favourable. */
  static List<Step> figures(List<Assessment> cases) {
    Map<String, List<Step>> byId = new LinkedHashMap<>();
    for (Assessment each : cases) {
      each.figures()
          .forEach(step -> byId.computeIfAbsent(step.id(), id -> new ArrayList<>()).add(step));
    }
    Comparator<Step> size = Comparator.comparingDouble(step -> step.value().value());
    List<Step> figures = new ArrayList<>();
    byId.forEach(
        (id, steps) -> {
          if (!ALLOWANCES.contains(id) || steps.size() == cases.size()) {
            figures.add(
                Collections.max(
                    steps, MODES.contains(id) || ALLOWANCES.contains(id) ? size.reversed() : size));
          }
        });
    return figures;
  }

  /** Lists each finding once. One that holds in only some of the cases names those cases. */
  static List<Finding> findings(List<Assessment> cases, Function<Assessment, List<Finding>> of) {
    Map<Finding, Set<String>> found = new LinkedHashMap<>();
    for (Assessment each : cases) {
      for (Finding finding : of.apply(each)) {
        found.computeIfAbsent(finding, key -> new LinkedHashSet<>()).add(each.caseName());
      }
    }
    List<Finding> findings = new ArrayList<>();
    found.forEach(
        (finding, names) ->
            findings.add(
                names.size() == cases.size()
                    ? finding
                    : Finding.of(
                        finding.field(), "case.in", List.copyOf(names), finding.message())));
    return findings;
  }

  /** The limit for each case, where the lowest of them would hold another case back. */
  static Optional<Message> separateLimits(List<Assessment> cases) {
    List<Message> limits = new ArrayList<>();
    double lowest = Double.POSITIVE_INFINITY;
    double highestPeak = 0;
    for (Assessment each : cases) {
      Torque allowed = AllowedPeak.of(each).orElse(null);
      if (allowed == null) {
        return Optional.empty();
      }
      lowest = Math.min(lowest, allowed.value());
      highestPeak = Math.max(highestPeak, each.application().peakTorque().value());
      double atMotor = each.application().asGiven(Fields.PEAK_TORQUE, allowed).value();
      limits.add(Message.of("case.limit", roundedDown(atMotor), each.caseName()));
    }
    // The search for a limit stops a hair short of it.
    return lowest * (1 + 1e-6) < highestPeak
        ? Optional.of(Message.of("case.separate-limits", limits))
        : Optional.empty();
  }

  private static Torque roundedDown(double limit) {
    return new Torque(
        new BigDecimal(limit * (1 + 1e-9), new MathContext(3, RoundingMode.FLOOR)).doubleValue());
  }
}
