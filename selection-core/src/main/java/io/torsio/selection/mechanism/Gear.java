package io.torsio.selection.mechanism;

import io.torsio.quantity.Factor;
import io.torsio.quantity.Inertia;
import io.torsio.quantity.Torque;

/** What lies between the coupling and the screw, wheel or table: a ratio, and all losses. */
public record Gear(Factor ratio, Factor efficiency) {
  /** An inertia of the mechanism, as the coupling feels it. */
  public Inertia reflected(Inertia inertia) {
    return new Inertia(inertia.value() / Working.square(ratio));
  }

  /** The torque at the coupling that gives this many newton-metres at the mechanism. */
  Torque driving(double torque) {
    return new Torque(torque / (ratio.value() * efficiency.value()));
  }
}
