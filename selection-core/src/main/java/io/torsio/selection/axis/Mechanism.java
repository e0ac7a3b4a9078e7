package io.torsio.selection.axis;

/** What the coupling drives. */
public enum Mechanism {
  BALL_SCREW("ball-screw"),
  BELT("belt"),
  RACK("rack"),
  ROTARY("rotary"),
  /** A sliding screw, whose efficiency must be given. */
  LEAD_SCREW("lead-screw"),
  CONVEYOR("conveyor");

  private final String id;

  Mechanism(String id) {
    this.id = id;
  }

  public boolean isScrew() {
    return this == BALL_SCREW || this == LEAD_SCREW;
  }

  /** Whether it moves its load by a belt, which is too soft to be taken as rigid. */
  public boolean isBelt() {
    return this == BELT || this == CONVEYOR;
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
