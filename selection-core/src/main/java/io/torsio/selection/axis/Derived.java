package io.torsio.selection.axis;

import io.torsio.quantity.Quantity;

/** A field's value that Torsio worked out, and from what. */
public record Derived(Field<?> field, Quantity value, Source source) {
  /** Where a derived value comes from. */
  public enum Source {
    MECHANISM,
    RECORDING,
    /** Another value that was given: a peak is at least the steady torque. */
    INPUT,
    /** The table of motors. */
    MOTOR,
    /** The motor's power, or its rated or holding torque or speed. */
    RATING,
    /**
     * The bore of the coupling that is fitted.
     *
     * @since 1.2.0
     */
    FITTED
  }
}
