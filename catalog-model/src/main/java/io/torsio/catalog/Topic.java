package io.torsio.catalog;

/** The subjects on which a family file can hold a text for the reader. */
public enum Topic {
  /** What kind of coupling it is, as a name: "bellows coupling". */
  KIND("kind"),
  /** The name of the flexible part: "bellows". */
  ELEMENT("element"),
  DESCRIPTION("description"),
  MATERIALS("materials"),
  ON_REQUEST("onRequest"),
  /** Shaft and bore tolerance, and surface finish. */
  SHAFT("shaft"),
  MOUNTING("mounting"),
  DISMOUNTING("dismounting"),
  /** Replacing the flexible part. */
  REPLACEMENT("replacement"),
  SAFETY("safety"),
  /** What a reader must know of the table, such as the bore for which the mass holds. */
  TABLE("table"),
  /** How far the figures can be relied on. It is shown wherever catalogues are compared. */
  CAVEATS("caveats"),
  /** The maker's advice on sizing, beyond the formulas of its method. */
  SELECTION("selection"),
  /** What the maker prints for k, where that is more than the one value of the factor table. */
  SERVICE_FACTOR("serviceFactor"),
  /** What the maker prints for the stiffness factor S_D, beyond the factor table's value. */
  STIFFNESS_FACTOR("stiffnessFactor");

  private final String key;

  Topic(String key) {
    this.key = key;
  }

  /** Its name in a family file and in JSON. */
  public String key() {
    return key;
  }
}
