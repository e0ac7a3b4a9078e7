package io.torsio.documents.recording;

/**
 * One recorded signal.
 *
 * @param unit as the file gives it; empty if it does not
 * @param heading its header cell, which may have the unit in it
 * @param column where its values are
 * @param timeColumn where its times are
 */
public record Channel(String name, String unit, String heading, int column, int timeColumn) {
  /** "Torque [Nm]". */
  @Override
  public String toString() {
    return unit.isEmpty() ? name : name + " [" + unit + "]";
  }
}
