package io.torsio.message;

/**
 * A fault, warning or assumption, and the input that it is about. Immutable.
 *
 * @param field an application field's key, an option's name, or a file and the place in it
 */
public record Finding(String field, Message message) {
  public static Finding of(String field, String key, Object... arguments) {
    return new Finding(field, Message.of(key, arguments));
  }

  @Override
  public String toString() {
    return field + ": " + message;
  }
}
