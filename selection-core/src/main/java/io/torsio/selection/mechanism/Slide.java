package io.torsio.selection.mechanism;

import io.torsio.message.Formula;
import io.torsio.quantity.Angle;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Force;
import io.torsio.quantity.Length;
import io.torsio.quantity.Mass;
import io.torsio.quantity.Torque;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A mass that is moved along a straight guide.
 *
 * @param friction the guide's coefficient
 * @param drag a friction force that does not depend on the weight
 */
public record Slide(
    Mass mass,
    @Nullable Mass counterweight,
    Angle incline,
    Factor friction,
    @Nullable Force drag,
    Force process) {
  private static final double GRAVITY = 9.80665;

  /**
   * What it asks of the coupling.
   *
   * @param radius how far it travels for one radian of the screw or wheel
   * @param turning the friction of that screw or wheel
   */
  public Resistance resistance(
      Working working, Length radius, @Nullable Torque turning, Gear gear) {
    double slope = Math.toRadians(incline.value());
    double weight = mass.value() * GRAVITY;
    Formula lifted =
        Formula.of(new Force(weight * Math.sin(slope)), "{m} · g · sin {θ}", mass, incline);
    Formula force =
        Formula.of(
            new Force(
                weight * (Math.sin(slope) + friction.value() * Math.cos(slope)) + process.value()),
            "{m} · g · (sin {θ} + {μ} · cos {θ}) + {F}",
            mass,
            incline,
            friction,
            incline,
            process);
    if (counterweight != null) {
      Force unbalanced =
          working.step(
              "unbalancedWeight",
              new Force(Math.abs(mass.value() * Math.sin(slope) - counterweight.value()) * GRAVITY),
              "F_g = |{m} · sin {θ} − {m_c}| · g",
              mass,
              incline,
              counterweight);
      lifted = Formula.of(unbalanced, "{F_g}", unbalanced);
      force =
          Formula.of(
              new Force(
                  unbalanced.value()
                      + friction.value() * weight * Math.cos(slope)
                      + process.value()),
              "{F_g} + {μ} · {m} · g · cos {θ} + {F}",
              unbalanced,
              friction,
              mass,
              incline,
              process);
    }
    force = Resistance.plus(force, "F_f", drag);
    Torque steady =
        Resistance.steady(
            working, torque("(" + force.template() + ")", force, radius, gear), turning, gear);
    Formula holding = torque("T_h = " + lifted.template(), lifted, radius, gear);
    if (counterweight != null || incline.value() != 0) {
      working.steps().put(Working.HOLDING_TORQUE, holding);
    }
    return new Resistance(
        steady, gear.driving(process.value() * radius.metres()), (Torque) holding.value());
  }

  private static Formula torque(String written, Formula force, Length radius, Gear gear) {
    return new Formula(
        gear.driving(force.value().value() * radius.metres()),
        written + " · {r}/({i} · {η})",
        Stream.concat(force.operands().stream(), Stream.of(radius, gear.ratio(), gear.efficiency()))
            .toList());
  }
}
