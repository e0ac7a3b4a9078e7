package io.torsio.selection.mechanism;

import io.torsio.message.Formula;
import io.torsio.quantity.Quantity;
import java.util.LinkedHashMap;
import java.util.Map;

/** The steps of a calculation by their ids, in the order of working. Not thread-safe. */
public final class Working {
  // The ids of the steps that are looked up afterwards.
  public static final String STIFFNESS = "stiffness";
  public static final String AXIAL_STIFFNESS = "linearStiffness";
  public static final String ACCELERATION = "acceleration";
  public static final String STEADY_TORQUE = "steadyTorque";
  public static final String IDLE_TORQUE = "idleTorque";
  public static final String HOLDING_TORQUE = "holdingTorque";
  public static final String PEAK_TORQUE = "peakTorque";
  public static final String RMS_TORQUE = "rmsTorque";

  private final Map<String, Formula> steps = new LinkedHashMap<>();

  public static double square(Quantity quantity) {
    return quantity.value() * quantity.value();
  }

  /** Notes a step, and returns its value. */
  public <Q extends Quantity> Q step(String id, Q value, String template, Quantity... operands) {
    steps.put(id, Formula.of(value, template, operands));
    return value;
  }

  public Map<String, Formula> steps() {
    return steps;
  }
}
