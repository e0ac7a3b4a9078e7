package io.torsio.quantity;

/** What a quantity measures, and the unit that a bare number of that kind is in. */
public enum Dimension {
  TORQUE("Nm"),
  INERTIA("kg·m²"),
  LENGTH("mm"),
  ANGLE("°"),
  SPEED("rpm"),
  TEMPERATURE("°C"),
  FREQUENCY("Hz"),
  START_RATE("1/h"),
  TORSIONAL_STIFFNESS("Nm/rad"),
  SPRING_STIFFNESS("N/mm"),
  FORCE("N"),
  MASS("kg"),
  VELOCITY("m/s"),
  TIME("s"),
  ANGULAR_ACCELERATION("rad/s²"),
  LINEAR_ERROR("µm"),
  ANGULAR_ERROR("arcsec"),
  PERCENTAGE("%"),
  FACTOR(""),
  LINEAR_STIFFNESS("N/µm"),
  POWER("W"),
  /**
   * A difference of temperatures.
   *
   * @since 1.2.0
   */
  TEMPERATURE_RISE("K");

  private final String unit;

  Dimension(String unit) {
    this.unit = unit;
  }

  /** The unit's symbol; empty for a factor. */
  public String unit() {
    return unit;
  }

  /** The quantity of this dimension with that number of its unit. */
  public Quantity of(double value) {
    return switch (this) {
      case TORQUE -> new Torque(value);
      case INERTIA -> new Inertia(value);
      case LENGTH -> new Length(value);
      case ANGLE -> new Angle(value);
      case SPEED -> new Speed(value);
      case TEMPERATURE -> new Temperature(value);
      case FREQUENCY -> new Frequency(value);
      case START_RATE -> new StartRate(value);
      case TORSIONAL_STIFFNESS -> new TorsionalStiffness(value);
      case SPRING_STIFFNESS -> new SpringStiffness(value);
      case FORCE -> new Force(value);
      case MASS -> new Mass(value);
      case VELOCITY -> new Velocity(value);
      case TIME -> new Time(value);
      case ANGULAR_ACCELERATION -> new AngularAcceleration(value);
      case LINEAR_ERROR -> new LinearError(value);
      case ANGULAR_ERROR -> new AngularError(value);
      case PERCENTAGE -> new Percentage(value);
      case FACTOR -> new Factor(value);
      case LINEAR_STIFFNESS -> new LinearStiffness(value);
      case POWER -> new Power(value);
      case TEMPERATURE_RISE -> new TemperatureRise(value);
    };
  }
}
