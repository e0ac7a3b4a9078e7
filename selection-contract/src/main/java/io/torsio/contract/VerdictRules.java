package io.torsio.contract;

import io.torsio.catalog.Coupling;
import io.torsio.contract.Axes.Axis;
import io.torsio.quantity.Torque;
import io.torsio.selection.Assessment;
import io.torsio.selection.Figures;
import io.torsio.selection.Verdict;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds verdicts that no sizing rule should give. */
record VerdictRules(Axes axes) {
  private static final List<Field<?>> HARDER_WHEN_LARGER =
      List.of(
          Fields.PEAK_TORQUE,
          Fields.RATED_TORQUE,
          Fields.LOAD_PEAK_TORQUE,
          Fields.STEADY_TORQUE,
          Fields.OVERLOAD_TORQUE,
          Fields.SPEED,
          Fields.RADIAL,
          Fields.AXIAL,
          Fields.ANGULAR,
          Fields.STARTS_PER_HOUR,
          Fields.TEMPERATURE,
          Fields.SERVICE_FACTOR,
          Fields.STIFFNESS_FACTOR);

  /** Tests both extremes, or a method that passes or fails everything would go unnoticed. */
  List<String> atTheExtremes() {
    List<String> faults = new ArrayList<>();
    for (Coupling coupling : axes.family().couplings()) {
      Axis light = Axes.bare(coupling, coupling.nominalTorque().value() / 100);
      if (verdict(light) == Verdict.UNSUITABLE) {
        faults.add("Unsuitable for a hundredth of T_KN: " + light);
      }
    }
    for (Axis axis : demanding()) {
      double beyond = 1.01 * axis.coupling().maxTorque().value();
      for (Field<?> peak : List.of(Fields.PEAK_TORQUE, Fields.LOAD_PEAK_TORQUE)) {
        Axis whole = axis.withOnly(Field.Group.METHOD).with(peak, beyond);
        if (verdict(axis.with(peak, beyond)) != Verdict.UNSUITABLE) {
          faults.add("Not unsuitable for a peak above T_Kmax: " + axis.with(peak, beyond));
        } else if (!methodObjects(whole)) {
          faults.add("Suitable for a peak above T_Kmax, if the method alone decided: " + whole);
        }
      }
    }
    return faults;
  }

  /** The limit that is set in the drive is one that the coupling survives against a stop. */
  List<String> allowedPeaksAboveTheMaximum() {
    List<String> faults = new ArrayList<>();
    for (Axis axis : demanding()) {
      double allowed =
          Figures.of(axes.assess(axis)).allowedPeakTorque().orElse(Torque.ZERO).value();
      if (allowed > axis.coupling().maxTorque().value()) {
        faults.add("Allows a peak of " + allowed + " Nm, above T_Kmax: " + axis);
      }
    }
    return faults;
  }

  /** A torque that is held passes whole, however heavy the rotor is. */
  List<String> steadyTorquesNotCarried() {
    List<String> faults = new ArrayList<>();
    for (Axis sample : demanding()) {
      for (double share : new double[] {0.5, 1.01}) {
        double steady = share * sample.coupling().nominalTorque().value();
        Axis axis = sample.with(Fields.STEADY_TORQUE, steady);
        Assessment assessment = axes.assess(axis);
        if (Figures.of(assessment).transmittedPeakTorque().orElse(Torque.ZERO).value() < steady) {
          faults.add("Transmits less than the steady torque: " + axis);
        } else if (share > 1 && assessment.verdict() != Verdict.UNSUITABLE) {
          faults.add("Not unsuitable for a steady torque above T_KN: " + axis);
        }
      }
    }
    return faults;
  }

  List<String> thatImprove(
      List<? extends Field<?>> harderWhenLarger, List<? extends Field<?>> harderWhenSmaller) {
    List<Field<?>> fields = new ArrayList<>(HARDER_WHEN_LARGER);
    fields.addAll(harderWhenLarger);
    fields.addAll(harderWhenSmaller);
    List<String> faults = new ArrayList<>();
    for (Axis axis : axes.samples()) {
      for (Field<?> field : fields) {
        List<Axis> ladder = new ArrayList<>(axes.ladder(axis, field));
        if (harderWhenSmaller.contains(field)) {
          Collections.reverse(ladder);
        }
        improvement(ladder, field).ifPresent(faults::add);
      }
    }
    return faults;
  }

  List<String> thatDependOnOrder() {
    List<Axis> samples = axes.samples();
    List<List<String>> first = samples.stream().map(this::working).toList();
    List<String> faults = new ArrayList<>();
    for (int i = samples.size() - 1; i >= 0; i--) {
      if (!working(samples.get(i)).equals(first.get(i))) {
        faults.add("Checked differently the second time: " + samples.get(i));
      }
    }
    return faults;
  }

  private Optional<String> improvement(List<Axis> ladder, Field<?> field) {
    Verdict easier = Verdict.SUITABLE;
    for (Axis axis : ladder) {
      Verdict harder = verdict(axis);
      if (harder.compareTo(easier) < 0) {
        return Optional.of(
            "A harder " + field + " turns " + easier + " into " + harder + ": " + axis);
      }
      easier = harder;
    }
    return Optional.empty();
  }

  /** The samples, and each again with a rotor that hides its peak from a formula. */
  private List<Axis> demanding() {
    return axes.samples().stream().flatMap(axis -> Stream.of(axis, axis.withHeavyRotor())).toList();
  }

  /**
   * Torsio's check of a blocked axis is a safety net, and no reason for a method to miss a peak.
   */
  private boolean methodObjects(Axis axis) {
    return axes.assess(axis).checks().stream()
        .anyMatch(check -> check.objects() && !check.id().equals("blocked-axis"));
  }

  private Verdict verdict(Axis axis) {
    return axes.assess(axis).verdict();
  }

  private List<String> working(Axis axis) {
    return axes.assess(axis).checks().stream()
        .map(check -> check + " " + check.demand() + " " + check.limit())
        .toList();
  }
}
