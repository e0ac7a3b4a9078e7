package io.torsio.selection.axis;

import java.util.EnumSet;
import java.util.Set;

/** What the coupling drives. */
public enum Mechanism {
  BALL_SCREW("ball-screw"),
  BELT("belt"),
  RACK("rack"),
  ROTARY("rotary"),
  /** A sliding screw, whose efficiency must be given. */
  LEAD_SCREW("lead-screw"),
  CONVEYOR("conveyor");

  static final Set<Mechanism> ALL = Set.of(values());
  static final Set<Mechanism> SCREWS = Set.of(BALL_SCREW, LEAD_SCREW);
  static final Set<Mechanism> WHEELS = Set.of(BELT, RACK, CONVEYOR);
  static final Set<Mechanism> TABLES = Set.of(ROTARY);
  static final Set<Mechanism> LINEAR = EnumSet.complementOf(EnumSet.of(ROTARY));

  private final String id;

  Mechanism(String id) {
    this.id = id;
  }

  public boolean isScrew() {
    return SCREWS.contains(this);
  }

  /** Whether it moves its load by a belt, which is too soft to be taken as rigid. */
  public boolean isBelt() {
    return this == BELT || this == CONVEYOR;
  }

  /** Whether an application with this mechanism may have that field. */
  public boolean takes(Field<?> field) {
    return !field.needsMechanism() || field.declared.mechanisms.contains(this);
  }

  /** Its id in files, flags and JSON. */
  @Override
  public String toString() {
    return id;
  }
}
