package io.torsio.documents.batch.heading;

/** What a word of a heading stands for, whatever its language and spelling. */
enum Word {
  // These alone make a column look like a field.
  TORQUE,
  INERTIA,
  SPEED,
  SHAFT,
  OFFSET,
  RADIAL,
  AXIAL,
  ANGULAR,
  TEMPERATURE,
  STARTS,
  STIFFNESS,
  LEAD,
  /** Something that bears on a coupling and is no field's name, such as a stall torque. */
  INFLUENCE,
  /** It matters even in a title. */
  ALARM,
  // These do so only above numbers.
  PEAK,
  MAX,
  MIN,
  RATED,
  MOTOR,
  LOAD,
  SCREW,
  DIAMETER,
  LENGTH,
  MASS,
  FORCE,
  TIME,
  ACCELERATION,
  AMBIENT,
  TYPE,
  /** It makes a field's name that of something else, such as the brake's. */
  OTHER,
  FILLER;

  /** Whether its spellings are of a kind but mean different things, as stall and overload do. */
  boolean isAGroup() {
    return this == INFLUENCE || this == ALARM || this == OTHER;
  }

  boolean isTelling() {
    return compareTo(ALARM) <= 0;
  }
}
