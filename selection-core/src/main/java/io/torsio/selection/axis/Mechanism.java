package io.torsio.selection.axis;

/** What the coupling drives. */
public enum Mechanism {
  BALL_SCREW("ball-screw"),
  BELT("belt"),
  RACK("rack"),
  ROTARY("rotary");

  private final String id;

  Mechanism(String id) {
    this.id = id;
  }

  /** Whether an application with this mechanism may have that field. */
  public boolean takes(Field<?> field) {
    return MechanismFields.belongs(field, this);
  }

  /** Its id in files, flags and JSON. */
  @Override
  public String toString() {
    return id;
  }
}
