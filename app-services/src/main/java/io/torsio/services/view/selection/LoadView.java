package io.torsio.services.view.selection;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.torsio.i18n.Texts;
import io.torsio.selection.axis.Load;
import io.torsio.services.calculation.AxisInput;
import io.torsio.services.view.FindingView;
import io.torsio.services.view.Numbers;
import io.torsio.services.view.StepView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mechanism as the coupling feels it, as far as its fields allow. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record LoadView(
    @JsonPropertyDescription("kg·m²") double inertia,
    @JsonPropertyDescription("rpm") @Nullable Double speed,
    @JsonPropertyDescription("Nm") double steadyTorque,
    @JsonPropertyDescription("Nm") @Nullable Double peakTorque,
    @JsonPropertyDescription("Nm") @Nullable Double rmsTorque,
    @JsonPropertyDescription("1/h") @Nullable Double startsPerHour,
    @JsonPropertyDescription("Nm/rad") @Nullable Double stiffness,
    @JsonPropertyDescription("The load's inertia over the motor's") @Nullable Double inertiaRatio,
    List<StepView> steps,
    List<FindingView> assumptions,
    List<FindingView> warnings) {
  public static LoadView of(Load load, AxisInput input, Texts texts) {
    return new LoadView(
        load.inertia().value(),
        Numbers.of(load.speed()),
        load.steadyTorque().value(),
        Numbers.of(load.peakTorque()),
        Numbers.of(load.rmsTorque()),
        Numbers.of(load.startsPerHour()),
        Numbers.of(load.stiffness()),
        Numbers.of(load.get(Load.INERTIA_RATIO)),
        load.steps().stream().map(step -> StepView.of(step, texts)).toList(),
        FindingView.of(load.assumptions(), texts),
        FindingView.of(load.warnings(), input::locate, texts));
  }
}
