package io.torsio.files.json;

/** A JSON number that keeps its spelling, because a name such as 1.10 must not become 1.1. */
public final class Literal extends Number {
  private final String text;
  private final double value;

  Literal(String text) {
    this.text = text;
    value = Double.parseDouble(text);
  }

  @Override
  public double doubleValue() {
    return value;
  }

  @Override
  public float floatValue() {
    return (float) value;
  }

  @Override
  public long longValue() {
    return (long) value;
  }

  @Override
  public int intValue() {
    return (int) value;
  }

  @Override
  public String toString() {
    return text;
  }
}
