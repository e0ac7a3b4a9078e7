package io.torsio.message;

import java.util.List;

/**
 * Something to tell a user, not yet in any language. Immutable.
 *
 * @param key names the text, whose placeholders {@code {0}}, {@code {1}}, … stand for the arguments
 * @param arguments quantities, numbers, strings, other messages, or lists of these
 */
public record Message(String key, List<Object> arguments) {
  public Message {
    arguments = List.copyOf(arguments);
  }

  public static Message of(String key, Object... arguments) {
    return new Message(key, List.of(arguments));
  }

  @Override
  public String toString() {
    return arguments.isEmpty() ? key : key + " " + arguments;
  }
}
