package io.torsio.selection.axis;

import io.torsio.catalog.Coupling;
import io.torsio.quantity.Length;
import org.jspecify.annotations.Nullable;

/**
 * A coupling that is built in or has been chosen, with the bores that its order code states.
 * Immutable.
 *
 * @param motorBore null, like the other, if the code does not state it
 * @param eitherWay whether the code leaves open which bore is on the motor's side
 * @since 1.2.0
 */
public record Fitted(
    Coupling coupling, @Nullable Length motorBore, @Nullable Length loadBore, boolean eitherWay) {
  /** Half the last decimal of a bore in a code. */
  private static final double ROUNDING = 0.0005 + 1e-9;

  /** Whether a finished bore is the one for that shaft. */
  public static boolean fits(Length bore, Length shaft) {
    return Math.abs(shaft.value() - bore.value()) <= ROUNDING;
  }

  /** Swaps the bores if the code leaves their sides open and a shaft matches the other bore. */
  Fitted facing(Values axis) {
    return eitherWay
            && (takes(loadBore, axis.find(Fields.MOTOR_SHAFT))
                || takes(motorBore, axis.find(Fields.LOAD_SHAFT)))
        ? new Fitted(coupling, /* motorBore= */ loadBore, /* loadBore= */ motorBore, true)
        : this;
  }

  private static boolean takes(@Nullable Length bore, @Nullable Length shaft) {
    return bore != null && shaft != null && fits(bore, shaft);
  }
}
