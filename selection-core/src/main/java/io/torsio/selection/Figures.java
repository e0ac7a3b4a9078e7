package io.torsio.selection;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.message.Formula;
import io.torsio.quantity.Force;
import io.torsio.quantity.Length;
import io.torsio.quantity.SpringStiffness;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The numbers beside the checks that an engineer wants to know of a coupling. */
final class Figures {
  private Figures() {}

  static List<Step> of(Assessment assessment) {
    Application axis = assessment.application();
    Coupling coupling = assessment.coupling();
    List<Step> figures = new ArrayList<>();
    figures.add(new Step("twist", Dynamics.twist(axis, coupling)));
    axis.load()
        .ifPresent(
            load ->
                figures.add(
                    new Step("positionError", Dynamics.positionError(axis, coupling, load))));
    axis.transmittedTorque()
        .ifPresent(torque -> figures.add(new Step("transmittedPeakTorque", torque)));
    if (axis.loadShare().isPresent()) {
      Dynamics dynamics = Dynamics.of(axis, coupling);
      figures.add(new Step("resonance", dynamics.resonance()));
      dynamics.secondResonance().ifPresent(mode -> figures.add(new Step("secondResonance", mode)));
      figures.add(new Step("antiResonance", dynamics.antiResonance()));
    }
    force(
        figures,
        "axialForce",
        "F_a = {C_a} · {Δk_aM}",
        coupling.get(Figure.AXIAL_STIFFNESS),
        axis.get(Fields.AXIAL));
    force(
        figures,
        "radialForce",
        "F_r = {C_r} · {Δk_rM}",
        coupling.get(Figure.RADIAL_STIFFNESS),
        axis.get(Fields.RADIAL));
    AllowedPeak.of(assessment)
        .ifPresent(peak -> figures.add(new Step("allowedPeakTorque", Formula.of(peak, ""))));
    return figures;
  }

  /** What the bearings carry. */
  private static void force(
      List<Step> figures,
      String id,
      String template,
      Optional<SpringStiffness> spring,
      Optional<Length> offset) {
    if (spring.isPresent() && offset.isPresent()) {
      Length size = new Length(Math.abs(offset.get().value()));
      figures.add(
          new Step(
              id,
              Formula.of(
                  new Force(spring.get().value() * size.value()), template, spring.get(), size)));
    }
  }
}
