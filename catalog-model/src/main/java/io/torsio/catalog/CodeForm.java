package io.torsio.catalog;

/**
 * What a family's code templates stand for. A template is literal text with the placeholders <code>
 * {family}</code>, <code>{size}</code> (<code>{size:3}</code> pads it with zeros), <code>{variant}
 * </code>, <code>{hubType}</code> and the bores named below.
 */
public enum CodeForm {
  /** A size, without bores: {@code GSP 30}. Every family has it. */
  DESIGNATION("designation"),
  /**
   * A whole coupling, with <code>{motorBore}</code> and <code>{loadBore}</code>, with <code>
   * {smallerBore}</code> and <code>{largerBore}</code>, or with no bore.
   */
  COMPLETE("complete"),
  /** A hub with a finished <code>{bore}</code>. */
  HUB("hub"),
  /** A hub with a pilot bore. */
  PILOT_HUB("pilotHub"),
  /** The flexible part between the hubs. */
  ELEMENT("element");

  private final String key;

  CodeForm(String key) {
    this.key = key;
  }

  /** Returns the key of this form under {@code codes} in a family file. */
  public String key() {
    return key;
  }
}
