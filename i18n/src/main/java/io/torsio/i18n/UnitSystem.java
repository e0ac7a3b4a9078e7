package io.torsio.i18n;

/** The units in which results are shown. It changes no calculation and no order code. */
public enum UnitSystem {
  METRIC,
  IMPERIAL
}
