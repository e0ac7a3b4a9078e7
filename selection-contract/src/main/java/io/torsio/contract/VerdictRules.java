package io.torsio.contract;

import io.torsio.catalog.Coupling;
import io.torsio.contract.Axes.Axis;
import io.torsio.selection.Verdict;
import io.torsio.selection.axis.Field;
import io.torsio.selection.axis.Fields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Finds verdicts that no sizing rule should give. */
record VerdictRules(Axes axes) {
  private static final List<Field<?>> HARDER_WHEN_LARGER =
      List.of(
          Fields.PEAK_TORQUE,
          Fields.RATED_TORQUE,
          Fields.LOAD_PEAK_TORQUE,
          Fields.OVERLOAD_TORQUE,
          Fields.SPEED,
          Fields.RADIAL,
          Fields.AXIAL,
          Fields.ANGULAR,
          Fields.STARTS_PER_HOUR,
          Fields.TEMPERATURE,
          Fields.SERVICE_FACTOR,
          Fields.STIFFNESS_FACTOR);

  /** Without these, a method that passes or fails everything would count as monotone. */
  List<String> atTheExtremes() {
    List<String> faults = new ArrayList<>();
    for (Coupling coupling : axes.family().couplings()) {
      Axis light = Axes.bare(coupling, coupling.nominalTorque().value() / 100);
      if (verdict(light) == Verdict.UNSUITABLE) {
        faults.add("Unsuitable for a hundredth of T_KN: " + light);
      }
    }
    for (Axis sample : axes.samples()) {
      Axis axis = sample.withOnly(Field.Group.METHOD);
      double beyond = 1.01 * axis.coupling().maxTorque().value();
      for (Field<?> peak : List.of(Fields.PEAK_TORQUE, Fields.LOAD_PEAK_TORQUE)) {
        if (verdict(axis.with(peak, beyond)) == Verdict.SUITABLE) {
          faults.add("Suitable for a peak above T_Kmax: " + axis.with(peak, beyond));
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

  private Verdict verdict(Axis axis) {
    return axes.assess(axis).verdict();
  }

  private List<String> working(Axis axis) {
    return axes.assess(axis).checks().stream()
        .map(check -> check + " " + check.demand() + " " + check.limit())
        .toList();
  }
}
