package io.torsio.catalog;

/**
 * How a family's flexible part is built. It decides the sketch, and that a single disc pack needs
 * the radial offset stated.
 */
public enum Construction {
  BELLOWS,
  SINGLE_DISC,
  DOUBLE_DISC,
  JAW,
  OTHER
}
