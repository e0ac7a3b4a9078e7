package io.torsio.services.view.check;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import io.torsio.selection.Figures;
import io.torsio.services.view.Numbers;
import org.jspecify.annotations.Nullable;

/** A coupling's figures, as far as the input allows. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record FiguresView(
    @JsonPropertyDescription("°") @Nullable Double twist,
    @JsonPropertyDescription("µm for a linear axis, arc-seconds for a table")
        @Nullable Double positionError,
    @JsonPropertyDescription("Nm") @Nullable Double transmittedPeakTorque,
    @JsonPropertyDescription("Hz") @Nullable Double resonance,
    @JsonPropertyDescription("Hz") @Nullable Double secondResonance,
    @JsonPropertyDescription("Hz") @Nullable Double antiResonance,
    @JsonPropertyDescription("N") @Nullable Double axialForce,
    @JsonPropertyDescription("N") @Nullable Double radialForce,
    @JsonPropertyDescription("Nm: the torque limit to set in the drive")
        @Nullable Double allowedPeakTorque,
    @JsonPropertyDescription("The load's and the coupling's inertia over the motor's")
        @Nullable Double inertiaRatio,
    @JsonPropertyDescription("Nm, with the coupling's own inertia") @Nullable Double movePeakTorque,
    @JsonPropertyDescription("mm") @Nullable Double idealGap,
    @JsonPropertyDescription("mm") @Nullable Double allowedAxial,
    @JsonPropertyDescription("mm") @Nullable Double allowedRadial,
    @JsonPropertyDescription("°") @Nullable Double allowedAngular) {
  static FiguresView of(Figures figures) {
    return new FiguresView(
        Numbers.of(figures.twist()),
        Numbers.of(figures.positionError()),
        Numbers.of(figures.transmittedPeakTorque()),
        Numbers.of(figures.resonance()),
        Numbers.of(figures.secondResonance()),
        Numbers.of(figures.antiResonance()),
        Numbers.of(figures.axialForce()),
        Numbers.of(figures.radialForce()),
        Numbers.of(figures.allowedPeakTorque()),
        Numbers.of(figures.get(Figures.INERTIA_RATIO)),
        Numbers.of(figures.get(Figures.MOVE_PEAK_TORQUE)),
        Numbers.of(figures.get(Figures.IDEAL_GAP)),
        Numbers.of(figures.get(Figures.ALLOWED_AXIAL)),
        Numbers.of(figures.get(Figures.ALLOWED_RADIAL)),
        Numbers.of(figures.get(Figures.ALLOWED_ANGULAR)));
  }
}
