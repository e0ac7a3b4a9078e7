package io.torsio.selection.dynamics;

import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.message.Formula;
import io.torsio.message.Message;
import io.torsio.quantity.Angle;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Frequency;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import io.torsio.quantity.TorsionalStiffness;
import io.torsio.selection.axis.Application;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Load;
import io.torsio.selection.mechanism.Working;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Motor and load as two masses on a spring, and a slide as a third on a spring of its own. The
 * first two each take half the coupling's inertia, and their spring is the coupling in series with
 * the load's stiffness.
 */
public record Dynamics(
    Inertia motor, Inertia load, TorsionalStiffness spring, @Nullable Slide slide) {
  private static final String CHAIN = "({J_1}; {C}; {J_2}; {C_x}; {J_3})";

  /** Stands in for a rigid joint; the stiffest couplings have a millionth of it. */
  private static final TorsionalStiffness RIGID = new TorsionalStiffness(1e15);

  /** The moved mass and what holds it, both at the coupling. */
  public record Slide(Inertia inertia, TorsionalStiffness spring) {
    static @Nullable Slide of(Application axis) {
      Load load = axis.load().orElse(null);
      return load == null
          ? null
          : load.slideStiffness()
              .map(spring -> new Slide(load.slideInertia().orElseThrow(), spring))
              .orElse(null);
    }
  }

  /** Whether C_T is printed. Without it, neither the twist nor a resonance can be computed. */
  public static boolean hasStiffness(Coupling coupling) {
    return coupling.get(Figure.TORSIONAL_STIFFNESS).isPresent();
  }

  /** Builds the model. The axis must have both inertias, and the coupling a stiffness. */
  public static Dynamics of(Application axis, Coupling coupling) {
    return of(axis, coupling.inertia(), coupling.torsionalStiffness());
  }

  private static Dynamics of(Application axis, Inertia coupling, TorsionalStiffness own) {
    Inertia half = new Inertia(coupling.value() / 2);
    Slide slide = Slide.of(axis);
    double turning =
        axis.get(Fields.LOAD_INERTIA).orElseThrow().value()
            - (slide == null ? 0 : slide.inertia.value());
    return new Dynamics(
        axis.get(Fields.MOTOR_INERTIA).orElseThrow().plus(half),
        new Inertia(Math.max(0, turning)).plus(half),
        axis.get(Fields.LOAD_STIFFNESS)
            .map(load -> new TorsionalStiffness(1 / (1 / own.value() + 1 / load.value())))
            .orElse(own),
        slide);
  }

  /** max(T_AS, T_LS), under the symbol of the one that it is. */
  public static Formula largerPeak(Application axis) {
    return axis.loadPeakTorque().value() > axis.peakTorque().value()
        ? Formula.of(axis.loadPeakTorque(), "T_LS")
        : Formula.of(axis.peakTorque(), "T_AS");
  }

  /** How far the coupling winds up under the larger peak. */
  public static Formula twist(Application axis, Coupling coupling) {
    Formula peak = largerPeak(axis);
    TorsionalStiffness stiffness = coupling.torsionalStiffness();
    return Formula.of(
        new Angle(Math.toDegrees(peak.value().value() / stiffness.value())),
        "β = 180° · {" + peak.template() + "}/(π · {C_T})",
        peak.value(),
        stiffness);
  }

  public static Formula positionError(Application axis, Coupling coupling, Load load) {
    return load.positionError((Angle) twist(axis, coupling).value());
  }

  /** The load's and the coupling's inertia over the motor's. */
  public static Optional<Formula> inertiaRatio(Application axis, Coupling coupling) {
    return axis.loadShare()
        .map(
            known -> {
              Inertia motor = axis.get(Fields.MOTOR_INERTIA).orElseThrow();
              Inertia load = axis.get(Fields.LOAD_INERTIA).orElseThrow();
              return Formula.of(
                  Factor.of(load.plus(coupling.inertia()).value() / motor.value()),
                  "({J_L} + {J})/{J_A}",
                  load,
                  coupling.inertia(),
                  motor);
            });
  }

  /** The peak of the mechanism's move, with the coupling's own inertia on the ramp. */
  public static Optional<Formula> movePeak(Application axis, Coupling coupling) {
    Load load = axis.load().orElse(null);
    Quantity alpha = load == null ? null : load.get(Working.ACCELERATION).orElse(null);
    if (load == null || alpha == null) {
      return Optional.empty();
    }
    Torque peak = load.peakTorque().orElseThrow();
    Quantity ramp =
        load.get(Working.IDLE_TORQUE)
            .<Quantity>map(
                idle ->
                    new Torque(idle.value() + load.get("accelerationTorque").orElseThrow().value()))
            .orElse(peak);
    double with = ramp.value() + coupling.inertia().value() * alpha.value();
    return Optional.of(
        with < peak.value()
            ? Formula.of(peak, "T_st")
            : Formula.of(
                new Torque(with), "{T_ramp} + {J} · {α}", ramp, coupling.inertia(), alpha));
  }

  /** The softer of the load's springs, in torsion or along its travel, if one is known. */
  public static Optional<TorsionalStiffness> softestOfTheLoad(Application axis) {
    return Optional.of(Math.min(inTorsion(axis), alongTravel(axis)))
        .filter(Double::isFinite)
        .map(TorsionalStiffness::new);
  }

  /**
   * Names the spring that keeps the lowest mode below a frequency even with a rigid coupling of
   * next to no mass, if there is one. More stiffness or less mass never lowers a mode.
   */
  public static Optional<Message> ceilingBelow(Quantity needed, Application axis) {
    Inertia nextToNone = new Inertia(axis.get(Fields.MOTOR_INERTIA).orElseThrow().value() * 1e-9);
    Quantity ceiling = of(axis, nextToNone, RIGID).resonance().value();
    String spring =
        alongTravel(axis) < inTorsion(axis) ? "reason.slide-sets-mode" : "reason.load-sets-mode";
    return softestOfTheLoad(axis).isPresent() && Tolerance.below(ceiling.value(), needed.value())
        ? Optional.of(Message.of(spring, ceiling))
        : Optional.empty();
  }

  /** The lowest mode of the free chain. */
  public Formula resonance() {
    return slide == null
        ? Formula.of(
            frequency(spring.value() * (1 / motor.value() + 1 / load.value())),
            "f_e = √({C} · (1/{J_1} + 1/{J_2}))/(2π)",
            spring,
            motor,
            load)
        : ofChain("f_e = f_1", slide, modes(slide, 1 / motor.value()).lower);
  }

  /** The other mode of a chain of three. */
  public Optional<Formula> secondResonance() {
    return slide == null
        ? Optional.empty()
        : Optional.of(ofChain("f_2", slide, modes(slide, 1 / motor.value()).upper));
  }

  /** The lowest mode while the motor stands still. */
  public Formula antiResonance() {
    return slide == null
        ? Formula.of(
            frequency(spring.value() / load.value()), "f_a = √({C}/{J_2})/(2π)", spring, load)
        : Formula.of(
            frequency(modes(slide, 0).lower),
            "f_a = f_1(∞; {C}; {J_2}; {C_x}; {J_3})",
            spring,
            load,
            slide.spring,
            slide.inertia);
  }

  /** |ω/T| at the motor, in rad/s for each Nm, with every spring's stiffness times 1 + j · loss. */
  public double mobility(double hertz, double loss) {
    double omega = 2 * Math.PI * hertz;
    double squared = omega * omega;
    Complex behind = new Complex(-squared * load.value(), 0);
    if (slide != null) {
      behind =
          behind.plus(
              new Complex(-squared * slide.inertia.value(), 0).through(slide.spring.value(), loss));
    }
    Complex all =
        new Complex(-squared * motor.value(), 0).plus(behind.through(spring.value(), loss));
    return omega / Math.hypot(all.real, all.imaginary);
  }

  /** The share of the lowest mode's strain energy that is in the first spring: d ln ω²/d ln C. */
  public double shareOfFirstSpring() {
    double step = 1.0001;
    Dynamics stiffer =
        new Dynamics(motor, load, new TorsionalStiffness(spring.value() * step), slide);
    return 2
        * Math.log(stiffer.resonance().value().value() / resonance().value().value())
        / Math.log(step);
  }

  /** A complex dynamic stiffness: torque divided by angle, in Nm/rad. */
  private record Complex(double real, double imaginary) {
    Complex plus(Complex other) {
      return new Complex(real + other.real, imaginary + other.imaginary);
    }

    /** As it is felt through a spring: the compliances add up. */
    Complex through(double stiffness, double loss) {
      return inverse().plus(new Complex(stiffness, stiffness * loss).inverse()).inverse();
    }

    private Complex inverse() {
      double square = real * real + imaginary * imaginary;
      return new Complex(real / square, -imaginary / square);
    }
  }

  /** Two values of ω². */
  private record Modes(double lower, double upper) {}

  /**
   * The roots of ω⁴ − b · ω² + c = 0. The lower is taken from their product, since a difference
   * would lose its digits where the springs are far apart.
   */
  private Modes modes(Slide third, double perMotor) {
    double perLoad = 1 / load.value();
    double perSlide = 1 / third.inertia.value();
    double first = spring.value() * (perMotor + perLoad);
    double second = third.spring.value() * (perLoad + perSlide);
    double springs = spring.value() * third.spring.value();
    double c = springs * (perMotor * perLoad + perLoad * perSlide + perMotor * perSlide);
    double upper =
        (first + second + Math.hypot(first - second, 2 * Math.sqrt(springs) * perLoad)) / 2;
    return new Modes(c / upper, upper);
  }

  private Formula ofChain(String name, Slide third, double omegaSquared) {
    return Formula.of(
        frequency(omegaSquared), name + CHAIN, motor, spring, load, third.spring, third.inertia);
  }

  private static double inTorsion(Application axis) {
    return axis.get(Fields.LOAD_STIFFNESS).map(Quantity::value).orElse(Double.POSITIVE_INFINITY);
  }

  private static double alongTravel(Application axis) {
    Slide slide = Slide.of(axis);
    return slide == null ? Double.POSITIVE_INFINITY : slide.spring.value();
  }

  private static Frequency frequency(double omegaSquared) {
    return new Frequency(Math.sqrt(omegaSquared) / (2 * Math.PI));
  }
}
