package io.torsio.catalog;

/** What a family has words for. */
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
  SAFETY("safety");

  private final String key;

  Topic(String key) {
    this.key = key;
  }

  /** Its name in a family file and in JSON. */
  public String key() {
    return key;
  }
}
