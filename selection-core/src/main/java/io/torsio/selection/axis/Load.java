package io.torsio.selection.axis;

import io.torsio.message.Finding;
import io.torsio.message.Formula;
import io.torsio.quantity.Angle;
import io.torsio.quantity.AngularError;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Force;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Length;
import io.torsio.quantity.LinearError;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Speed;
import io.torsio.quantity.StartRate;
import io.torsio.quantity.Torque;
import io.torsio.quantity.TorsionalStiffness;
import io.torsio.selection.mechanism.Working;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A mechanism as the coupling feels it, as far as its fields allow. Immutable. */
public final class Load {
  public static final String INERTIA = "inertia";
  public static final String SPEED = "speed";
  public static final String STEADY_TORQUE = Working.STEADY_TORQUE;
  public static final String PEAK_TORQUE = Working.PEAK_TORQUE;
  public static final String RMS_TORQUE = Working.RMS_TORQUE;
  public static final String STARTS_PER_HOUR = "startsPerHour";
  public static final String STIFFNESS = Working.STIFFNESS;

  /** The load's inertia over the motor's. */
  public static final String INERTIA_RATIO = "inertiaRatio";

  /** J_3, the moved mass at the coupling. It is worked out where the slide has a spring. */
  public static final String SLIDE_INERTIA = "slideInertia";

  /** C_x, the slide's spring at the coupling. */
  public static final String SLIDE_STIFFNESS = "slideStiffness";

  private final List<Step> steps;
  private final List<Finding> assumptions;
  private final List<Finding> warnings;
  private final @Nullable Length radius;
  private final Factor gearRatio;

  /** The radius is the load's travel for each radian, and is null for a rotary table. */
  Load(
      List<Step> steps,
      List<Finding> assumptions,
      List<Finding> warnings,
      @Nullable Length radius,
      Factor gearRatio) {
    this.warnings = List.copyOf(warnings);
    this.steps = List.copyOf(steps);
    this.assumptions = List.copyOf(assumptions);
    this.radius = radius;
    this.gearRatio = gearRatio;
  }

  /** The results and the figures on the way to them, in the order of working. */
  public List<Step> steps() {
    return steps;
  }

  /** The value of the step with that id; the constants here name the results. */
  public Optional<Quantity> get(String id) {
    return Step.find(steps, id, Quantity.class);
  }

  public Inertia inertia() {
    return Step.find(steps, INERTIA, Inertia.class).orElseThrow();
  }

  public Torque steadyTorque() {
    return Step.find(steps, STEADY_TORQUE, Torque.class).orElseThrow();
  }

  public Optional<Speed> speed() {
    return Step.find(steps, SPEED, Speed.class);
  }

  public Optional<Torque> peakTorque() {
    return Step.find(steps, PEAK_TORQUE, Torque.class);
  }

  public Optional<Torque> rmsTorque() {
    return Step.find(steps, RMS_TORQUE, Torque.class);
  }

  public Optional<StartRate> startsPerHour() {
    return Step.find(steps, STARTS_PER_HOUR, StartRate.class);
  }

  public Optional<TorsionalStiffness> stiffness() {
    return Step.find(steps, STIFFNESS, TorsionalStiffness.class);
  }

  public Optional<Inertia> slideInertia() {
    return Step.find(steps, SLIDE_INERTIA, Inertia.class);
  }

  public Optional<TorsionalStiffness> slideStiffness() {
    return Step.find(steps, SLIDE_STIFFNESS, TorsionalStiffness.class);
  }

  public List<Finding> assumptions() {
    return assumptions;
  }

  /** Values that are allowed but look wrong. An application's warnings include them. */
  public List<Finding> warnings() {
    return warnings;
  }

  /**
   * The torque at the coupling that balances a force on the load, without losses. Empty for a
   * table.
   *
   * @since 1.2.0
   */
  public Optional<Torque> torqueOf(Force force) {
    return radius == null
        ? Optional.empty()
        : Optional.of(new Torque(force.value() * radius.metres() / gearRatio.value()));
  }

  /** What a twist of the coupling is at the load: µm for a linear axis, arc-seconds for a table. */
  public Formula positionError(Angle twist) {
    double degrees = twist.value() / gearRatio.value();
    return radius == null
        ? Formula.of(new AngularError(degrees * 3600), "Δ = {β}/{i}", twist, gearRatio)
        : Formula.of(
            new LinearError(Math.toRadians(degrees) * radius.value() * 1000),
            "Δ = {β} · π/180° · {r}/{i}",
            twist,
            radius,
            gearRatio);
  }
}
