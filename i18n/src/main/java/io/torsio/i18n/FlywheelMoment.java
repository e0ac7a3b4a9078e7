package io.torsio.i18n;

import io.torsio.quantity.Dimension;
import java.util.regex.Pattern;

/** Recognises GD², weight times diameter squared, which is four times the moment of inertia. */
final class FlywheelMoment {
  /** Italian datasheets write PD². */
  private static final Pattern MARK =
      Pattern.compile("(?i)[(\\[]?(?<![a-z])[GP][ ·.*]?D ?\\^?2[)\\]]?[ :=,]*");

  private FlywheelMoment() {}

  static boolean isNamedIn(String plain) {
    return MARK.matcher(plain).find();
  }

  /** Whether it is a weight times an area, or a unit of inertia that is marked as GD². */
  static boolean isUnit(String plain) {
    String name =
        UnitText.of(MARK.matcher(plain).replaceFirst(" ").strip(), Dimension.INERTIA).name();
    return UnitNames.isWeightTimesArea(name)
        || (isNamedIn(plain) && UnitNames.find(name, Dimension.INERTIA) != null);
  }
}
