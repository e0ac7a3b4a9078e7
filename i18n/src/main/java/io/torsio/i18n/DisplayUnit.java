package io.torsio.i18n;

import io.torsio.quantity.Dimension;
import java.util.Objects;

/** The unit in which a dimension is shown. */
record DisplayUnit(String symbol, Unit unit) {
  private static final double POUND_INCH = Unit.POUND_FORCE * Unit.INCH / 1000;

  static DisplayUnit of(Dimension dimension, Language language, UnitSystem system) {
    return system == UnitSystem.IMPERIAL
        ? imperial(dimension, language)
        : metric(dimension, language);
  }

  private static DisplayUnit imperial(Dimension dimension, Language language) {
    return switch (dimension) {
      case TORQUE -> new DisplayUnit("lb·in", Unit.imperial(POUND_INCH));
      case INERTIA ->
          new DisplayUnit("lb·in²", Unit.imperial(Unit.POUND * Unit.INCH * Unit.INCH / 1e6));
      case LENGTH -> new DisplayUnit("in", Unit.INCHES);
      case TEMPERATURE -> new DisplayUnit("°F", Unit.FAHRENHEIT);
      case TORSIONAL_STIFFNESS -> new DisplayUnit("lb·in/rad", Unit.imperial(POUND_INCH));
      case SPRING_STIFFNESS ->
          new DisplayUnit("lbf/in", Unit.imperial(Unit.POUND_FORCE / Unit.INCH));
      case LINEAR_STIFFNESS ->
          new DisplayUnit("lbf/mil", Unit.imperial(Unit.POUND_FORCE / Unit.INCH));
      case FORCE -> new DisplayUnit("lbf", Unit.imperial(Unit.POUND_FORCE));
      case MASS -> new DisplayUnit("lb", Unit.imperial(Unit.POUND));
      case VELOCITY -> new DisplayUnit("in/s", Unit.imperial(Unit.INCH / 1000));
      case LINEAR_ERROR -> new DisplayUnit("mil", Unit.imperial(Unit.INCH));
      default -> metric(dimension, language);
    };
  }

  private static DisplayUnit metric(Dimension dimension, Language language) {
    if (dimension == Dimension.INERTIA) {
      // Servo datasheets use it, and it keeps the leading zeros away.
      return new DisplayUnit("kg·cm²", Unit.metric(1e-4));
    }
    if (dimension == Dimension.SPEED) {
      return new DisplayUnit(
          Objects.requireNonNull(TextFiles.of(language).find("result.speed-unit")), Unit.OWN);
    }
    return new DisplayUnit(dimension.unit(), Unit.OWN);
  }
}
