package io.torsio.quantity;

/** A number with a physical meaning. Immutable. Later releases may add kinds. */
public sealed interface Quantity
    permits Angle,
        AngularAcceleration,
        AngularError,
        Factor,
        Force,
        Frequency,
        Inertia,
        Length,
        LinearError,
        LinearStiffness,
        Mass,
        Percentage,
        Power,
        Speed,
        SpringStiffness,
        StartRate,
        Temperature,
        TemperatureRise,
        Time,
        Torque,
        TorsionalStiffness,
        Velocity {
  /** The number, in the {@linkplain Dimension#unit() unit} of its dimension. */
  double value();

  Dimension dimension();
}
