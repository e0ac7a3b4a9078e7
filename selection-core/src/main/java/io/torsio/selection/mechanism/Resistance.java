package io.torsio.selection.mechanism;

import io.torsio.message.Formula;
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
public record Resistance(Torque steady, Torque process, Torque holding) {
  public static Resistance ofTable(
      Working working, Torque process, @Nullable Torque friction, Gear gear) {
    Torque atCoupling = gear.driving(process.value());
    Formula torque =
        Formula.of(atCoupling, "{T_p}/({i} · {η})", process, gear.ratio(), gear.efficiency());
    return new Resistance(steady(working, torque, friction, gear), atCoupling, Torque.ZERO);
  }

  /** The torque together with the friction of the screw, wheel or table. */
  static Torque steady(Working working, Formula torque, @Nullable Torque friction, Gear gear) {
    Formula all =
        plus(
            torque,
            "T_μ",
            friction == null
                ? null
                : working.step(
                    "frictionTorque",
                    gear.driving(friction.value()),
                    "T_μ = {T_f}/({i} · {η})",
                    friction,
                    gear.ratio(),
                    gear.efficiency()));
    return working.step(
        Working.STEADY_TORQUE,
        (Torque) all.value(),
        "T_st = " + all.template(),
        all.operands().toArray(Quantity[]::new));
  }

  static Formula plus(Formula sum, String symbol, @Nullable Quantity term) {
    return term == null
        ? sum
        : new Formula(
            term.dimension().of(sum.value().value() + term.value()),
            sum.template() + " + {" + symbol + "}",
            Stream.concat(sum.operands().stream(), Stream.of(term)).toList());
  }
}
