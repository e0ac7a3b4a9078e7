package io.torsio.motors;

import io.torsio.quantity.Dimension;

/** A column of a table of motors. */
public enum Rating {
  POWER("power", Dimension.POWER),
  RATED_TORQUE("ratedTorque", Dimension.TORQUE),
  /** The continuous torque at standstill. For a stepper, this is the holding torque. */
  STALL_TORQUE("stallTorque", Dimension.TORQUE),
  PEAK_TORQUE("peakTorque", Dimension.TORQUE),
  RATED_SPEED("ratedSpeed", Dimension.SPEED),
  MAX_SPEED("maxSpeed", Dimension.SPEED),
  INERTIA("inertia", Dimension.INERTIA),
  /** The inertia of the rotor and the brake together. */
  INERTIA_WITH_BRAKE("inertiaWithBrake", Dimension.INERTIA),
  SHAFT("shaft", Dimension.LENGTH),
  /** The diameter of the thinner shaft, where the type number offers two. */
  REDUCED_SHAFT("reducedShaft", Dimension.LENGTH),
  FLANGE("flange", Dimension.LENGTH);

  private final String key;
  private final Dimension dimension;

  Rating(String key, Dimension dimension) {
    this.key = key;
    this.dimension = dimension;
  }

  /** Its name in tables and JSON. */
  public String key() {
    return key;
  }

  public Dimension dimension() {
    return dimension;
  }
}
