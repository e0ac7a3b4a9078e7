package io.torsio.selection.axis;

/** What the drive is for. It decides the stiffness factor S_D. */
public enum DriveType {
  MACHINE_TOOL("machine-tool"),
  POSITIONING("positioning"),
  ENCODER("encoder");

  private final String id;

  DriveType(String id) {
    this.id = id;
  }

  /** Its id in files, flags and JSON. */
  @Override
  public String toString() {
    return id;
  }
}
