package io.torsio.documents.recording.value;

import io.torsio.quantity.Dimension;

/**
 * What a channel's bare numbers stand for.
 *
 * @param size of a 1, in the dimension's own unit
 * @param unit that has this size; empty for a current or a scaled unit
 * @param factor turns a share of the rated torque into Nm, or the speed of a load into rpm
 */
public record Scale(Dimension dimension, double size, String unit, double factor) {
  public Scale(Dimension dimension, double size, String unit) {
    this(dimension, size, unit, 1);
  }

  Scale times(double more) {
    return new Scale(dimension, size, unit, factor * more);
  }
}
