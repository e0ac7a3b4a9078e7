package io.torsio.catalog;

import io.torsio.quantity.Torque;

/**
 * A screw that the fitter tightens.
 *
 * @param thread such as {@code M5}
 */
public record Screw(String thread, Torque tighteningTorque) {}
