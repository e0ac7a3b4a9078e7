package io.torsio.selection.axis;

import io.torsio.message.Formula;
import io.torsio.quantity.Angle;
import io.torsio.quantity.Factor;
import io.torsio.quantity.Force;
import io.torsio.quantity.Length;
import io.torsio.quantity.Mass;
import io.torsio.quantity.Quantity;
import io.torsio.quantity.Torque;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a mechanism's weight, friction and process ask of the coupling.
 *
 * @param steady T_st, at constant speed
 * @param process its share that presses or cuts
 * @param holding at rest
 */
record Resistance(Torque steady, Torque process, Torque holding) {
  static final String HOLDING_TORQUE = "holdingTorque";
  private static final double GRAVITY = 9.80665;

  static Resistance ofSlide(Working working, Length radius, Factor ratio, Factor efficiency) {
    Values given = working.given;
    if (!given.has(Fields.INCLINE)) {
      working.note(Fields.INCLINE, "note.horizontal");
    }
    Mass mass = given.get(Fields.MASS);
    Angle incline = given.get(Fields.INCLINE, new Angle(0));
    Factor friction = working.assumed(Fields.FRICTION, Factor.of(0.1));
    Force process = working.assumed(Fields.PROCESS_FORCE, new Force(0));
    Mass counterweight = given.find(Fields.COUNTERWEIGHT);
    double slope = Math.toRadians(incline.value());
    double weight = mass.value() * GRAVITY;
    double lever = radius.metres() / (ratio.value() * efficiency.value());
    Force lifted =
        counterweight == null
            ? null
            : working.step(
                "unbalancedWeight",
                new Force(
                    Math.abs(mass.value() * Math.sin(slope) - counterweight.value()) * GRAVITY),
                "F_g = |{m} · sin {θ} − {m_c}| · g",
                mass,
                incline,
                counterweight);
    Formula force =
        lifted == null
            ? Formula.of(
                new Force(
                    weight * (Math.sin(slope) + friction.value() * Math.cos(slope))
                        + process.value()),
                "{m} · g · (sin {θ} + {μ} · cos {θ}) + {F}",
                mass,
                incline,
                friction,
                incline,
                process)
            : Formula.of(
                new Force(
                    lifted.value() + friction.value() * weight * Math.cos(slope) + process.value()),
                "{F_g} + {μ} · {m} · g · cos {θ} + {F}",
                lifted,
                friction,
                mass,
                incline,
                process);
    force = plus(force, "F_f", given.find(Fields.FRICTION_FORCE));
    Formula torque =
        new Formula(
            new Torque(force.value().value() * lever),
            "(" + force.template() + ") · {r}/({i} · {η})",
            Stream.concat(force.operands().stream(), Stream.of(radius, ratio, efficiency))
                .toList());
    Torque steady = steady(working, torque, ratio, efficiency);
    return new Resistance(
        steady,
        new Torque(process.value() * lever),
        holding(working, lifted, radius, ratio, efficiency));
  }

  private static Torque holding(
      Working working, @Nullable Force lifted, Length radius, Factor ratio, Factor efficiency) {
    double lever = radius.metres() / (ratio.value() * efficiency.value());
    if (lifted != null) {
      return working.step(
          HOLDING_TORQUE,
          new Torque(lifted.value() * lever),
          "T_h = {F_g} · {r}/({i} · {η})",
          lifted,
          radius,
          ratio,
          efficiency);
    }
    Mass mass = working.given.get(Fields.MASS);
    Angle incline = working.given.get(Fields.INCLINE, new Angle(0));
    return incline.value() == 0
        ? Torque.ZERO
        : working.step(
            HOLDING_TORQUE,
            new Torque(mass.value() * GRAVITY * Math.sin(Math.toRadians(incline.value())) * lever),
            "T_h = {m} · g · sin {θ} · {r}/({i} · {η})",
            mass,
            incline,
            radius,
            ratio,
            efficiency);
  }

  static Resistance ofTable(Working working, Factor ratio, Factor efficiency) {
    Torque process = working.assumed(Fields.PROCESS_TORQUE, Torque.ZERO);
    Torque atCoupling = new Torque(process.value() / (ratio.value() * efficiency.value()));
    Torque steady =
        steady(
            working,
            Formula.of(atCoupling, "{T_p}/({i} · {η})", process, ratio, efficiency),
            ratio,
            efficiency);
    if (!working.given.has(Fields.FRICTION_TORQUE) || working.given.has(Fields.FRICTION)) {
      working.note(Fields.FRICTION, "note.table-friction");
    }
    return new Resistance(steady, atCoupling, Torque.ZERO);
  }

  private static Torque steady(Working working, Formula torque, Factor ratio, Factor efficiency) {
    Torque friction = working.given.find(Fields.FRICTION_TORQUE);
    Formula all =
        plus(
            torque,
            "T_μ",
            friction == null
                ? null
                : working.step(
                    "frictionTorque",
                    new Torque(friction.value() / (ratio.value() * efficiency.value())),
                    "T_μ = {T_f}/({i} · {η})",
                    friction,
                    ratio,
                    efficiency));
    return working.step(
        Load.STEADY_TORQUE,
        (Torque) all.value(),
        "T_st = " + all.template(),
        all.operands().toArray(Quantity[]::new));
  }

  private static Formula plus(Formula sum, String symbol, @Nullable Quantity term) {
    return term == null
        ? sum
        : new Formula(
            term.dimension().of(sum.value().value() + term.value()),
            sum.template() + " + {" + symbol + "}",
            Stream.concat(sum.operands().stream(), Stream.of(term)).toList());
  }
}
