package io.torsio.selection.rule;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Frequency;
import io.torsio.selection.Check;
import io.torsio.selection.Figures;
import io.torsio.selection.Remedy;
import io.torsio.selection.Trial;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Mechanism;
import io.torsio.selection.dynamics.Dynamics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** 2 · f ≤ f_e: the excitation stays an octave below the resonance. */
final class Resonance extends CommonRule {

  /** An excitation within this share of a mode gets a warning. */
  private static final double NEAR = 0.15;

  Resonance() {
    super("resonance", Owner.TORSIO, Topic.LIMITS, Fields.EXCITATION_FREQUENCY);
  }

  @Override
  public Check check(Trial trial) {
    return given(
        trial,
        Fields.EXCITATION_FREQUENCY,
        excitation ->
            printed(
                trial,
                Figure.TORSIONAL_STIFFNESS,
                stiffness -> anOctaveAbove(excitation, trial.axis(), trial.coupling())));
  }

  @Override
  public List<Remedy> remedy(Trial trial, Check objection) {
    return atMost(
        Fields.EXCITATION_FREQUENCY,
        objection.limit().map(resonance -> new Frequency(resonance.value() / 2)));
  }

  @Override
  public List<Finding> assumptions(Trial trial) {
    Application axis = trial.axis();
    return axis.get(Fields.EXCITATION_FREQUENCY).isPresent()
            && axis.get(Fields.LOAD_STIFFNESS).isEmpty()
            && axis.get(Fields.MECHANISM).orElse(Mechanism.ROTARY) == Mechanism.ROTARY
        ? List.of(Finding.of(Fields.LOAD_STIFFNESS.key(), "note.rigid-load"))
        : List.of();
  }

  @Override
  public List<Finding> warnings(Trial trial) {
    Frequency excitation = trial.axis().get(Fields.EXCITATION_FREQUENCY).orElse(null);
    if (excitation == null
        || trial.axis().loadShare().isEmpty()
        || !Dynamics.hasStiffness(trial.coupling())) {
      return List.of();
    }
    Dynamics chain = Dynamics.of(trial.axis(), trial.coupling());
    Map<String, Optional<Formula>> modes = new LinkedHashMap<>();
    modes.put(Figures.RESONANCE, Optional.of(chain.resonance()));
    modes.put(Figures.SECOND_RESONANCE, chain.secondResonance());
    List<Finding> warnings = new ArrayList<>();
    modes.forEach(
        (id, mode) ->
            mode.map(Formula::value)
                .filter(at -> Math.abs(excitation.value() - at.value()) <= NEAR * at.value())
                .ifPresent(
                    at ->
                        warnings.add(
                            Finding.of(
                                Fields.EXCITATION_FREQUENCY.key(),
                                "note.near-mode",
                                excitation,
                                Message.of("figure." + id),
                                at))));
    return warnings;
  }

  private Check anOctaveAbove(Frequency excitation, Application axis, Coupling coupling) {
    if (axis.loadShare().isEmpty()) {
      return Check.unconfirmed(id(), Message.of("reason.needs-inertias"));
    }
    Formula demand = Formula.of(new Frequency(2 * excitation.value()), "2 · {f}", excitation);
    Check check = Check.atMost(id(), demand, Dynamics.of(axis, coupling).resonance());
    if (check.status() == Check.Status.FAIL) {
      return Dynamics.ceilingBelow(demand.value(), axis).map(check::withNote).orElse(check);
    }
    boolean unknownBelt =
        axis.get(Fields.MECHANISM).filter(Mechanism::isBelt).isPresent()
            && Dynamics.softestOfTheLoad(axis).isEmpty();
    return unknownBelt
        ? check.unconfirmedUnlessFailed(Message.of("reason.needs-belt-stiffness"))
        : check;
  }
}
