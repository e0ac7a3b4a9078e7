package io.torsio.selection.compatibility;

import io.torsio.catalog.Family;
import java.util.Set;

/** The table of what differs for plug-ins and family files that were written for release 1.0. */
public final class Compatibility {
  /** These only add checks, so a method's field of the same key may share its value with them. */
  private static final Set<String> SHARED_FIELDS =
      Set.of(
          "steadyTorque",
          "recordedPeakTorque",
          "recordedRmsTorque",
          "recordedSpeed",
          "recordedStartsPerHour",
          "linearStiffness");

  /** No plug-in can have a field with one of these keys. */
  private static final Set<String> FIRST_FIELDS =
      Set.of(
          """
      peakTorque ratedTorque speed motorInertia loadInertia motorShaft loadShaft radial axial
      angular loadType driveType startsPerHour loadPeakTorque overloadTorque temperature
      serviceFactor stiffnessFactor sporadicPeaks superimposedPeak mechanism mass lead
      screwDiameter screwLength wheelDiameter wheelMass tableDiameter tableSpeed processTorque
      velocity processForce incline friction efficiency gearRatio extraInertia accelerationTime
      moveTime cycleTime maxTwist maxPositionError excitationFrequency loadStiffness maxLength
      maxDiameter id project author"""
              .split("\\s"));

  private Compatibility() {}

  /** Whether a plug-in may already have a field with the key of this built-in one. */
  public static boolean mayBeTaken(String key) {
    return !FIRST_FIELDS.contains(key);
  }

  /** Whether a plug-in may already have a method with the id of this built-in one. */
  public static boolean yieldsToPlugins(Class<?> method) {
    return method.getName().equals("io.torsio.selection.method.FactorsMethod");
  }

  /** Whether such a plug-in's value may count for the built-in field as well. */
  public static boolean mayBeShared(String key) {
    return SHARED_FIELDS.contains(key);
  }

  /**
   * Whether the maker's catalogue prints a check. Format 1 lists only the exceptions, so there it
   * matters whether catalogues usually do.
   */
  public static boolean prints(Family family, String check, boolean usually) {
    return isFirstFormat(family)
        ? usually && !family.unprintedChecks().contains(check)
        : family.printedChecks().contains(check);
  }

  /** In format 1, the tables of starts and temperatures must cover every value. */
  public static boolean tablesMayEnd(Family family) {
    return !isFirstFormat(family);
  }

  /** In format 1, a single disc pack is suitable although no radial offset is stated. */
  public static boolean asksForRadialOffset(Family family) {
    return !isFirstFormat(family);
  }

  /** Format 1 would credit Torsio's general rule to the maker. */
  public static boolean takesGeneralRule(Family family) {
    return !isFirstFormat(family);
  }

  private static boolean isFirstFormat(Family family) {
    return family.formatVersion() == 1;
  }
}
