package io.torsio.catalog.file;

import com.fasterxml.jackson.databind.JsonNode;
import io.torsio.message.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A place in a family file, with or without a value. Asking it for the wrong type records a fault
 * and gives nothing, so that reading goes on and every fault is found.
 */
final class Node {
  private static final double LARGEST = 1e12;

  private final JsonNode value;
  private final String path;
  private final Findings faults;
  private final Set<String> asked = new LinkedHashSet<>();
  private @Nullable Node shared;

  Node(JsonNode value, String path, Findings faults) {
    this.value = value;
    this.path = path;
    this.faults = faults;
  }

  static String path(String parent, String key) {
    return parent.isEmpty() ? key : parent + "." + key;
  }

  boolean present() {
    return !value.isMissingNode() && !value.isNull();
  }

  boolean isList() {
    return value.isArray();
  }

  /** Whether there is an object here; anything else that is here is a fault. */
  boolean expectObject() {
    if (present() && !value.isObject()) {
      fault("family.expected-object");
    }
    return value.isObject();
  }

  void fault(String key, Object... arguments) {
    faults.add(path, key, arguments);
  }

  int faultCount() {
    return faults.count();
  }

  String path() {
    return path;
  }

  /** Makes this node look up in {@code other} every key that it lacks itself. */
  Node over(Node other) {
    shared = other;
    return this;
  }

  Node get(String key) {
    asked.add(key);
    if (shared != null) {
      shared.get(key);
    }
    return peek(key);
  }

  /** Like {@link #get}, but {@link #refuseOtherKeys} still counts the key as unknown. */
  Node peek(String key) {
    return shared != null && !value.has(key) && shared.value.has(key)
        ? shared.peek(key)
        : new Node(value.path(key), path(path, key), faults);
  }

  boolean is(String word) {
    return word.equals(value.textValue());
  }

  /** Whether this is a list with that text in it. */
  boolean lists(String word) {
    return value.valueStream().anyMatch(entry -> word.equals(entry.textValue()));
  }

  /** Records the fault for each of these keys that this object has. */
  void refuse(List<String> keys, String fault) {
    for (String key : keys) {
      if (peek(key).present()) {
        peek(key).fault(fault);
      }
    }
  }

  Node required() {
    if (!present()) {
      fault("family.missing");
    }
    return this;
  }

  /** Records a fault for each key of this object that nobody has asked for. */
  void refuseOtherKeys() {
    for (Map.Entry<String, JsonNode> member : value.properties()) {
      String key = member.getKey();
      if (!asked.contains(key)) {
        Spelling.nearest(key, asked)
            .ifPresentOrElse(
                meant -> faults.add(path(path, key), "family.unknown-key-near", meant),
                () -> faults.add(path(path, key), "family.unknown-key", List.copyOf(asked)));
      }
    }
  }

  Map<String, Node> members() {
    Map<String, Node> members = new LinkedHashMap<>();
    if (expectObject()) {
      value.fieldNames().forEachRemaining(key -> members.put(key, get(key)));
    }
    return members;
  }

  List<Node> entries(int least, int most) {
    List<Node> entries = new ArrayList<>();
    if (isList() && value.size() >= least && value.size() <= most) {
      for (JsonNode entry : value) {
        entries.add(new Node(entry, path + "[" + entries.size() + "]", faults).required());
      }
    } else if (present()) {
      fault("family.expected-list", least, most);
    }
    return entries;
  }

  /** Returns the stripped text, or an empty string if the value is missing or is refused. */
  String text() {
    String text = value.asText();
    if (value.isTextual() && !text.isBlank() && text.chars().noneMatch(Character::isISOControl)) {
      return text.strip();
    }
    if (present()) {
      fault("family.expected-text", shown());
    }
    return "";
  }

  boolean yes() {
    if (present() && !value.isBoolean()) {
      fault("family.expected-boolean", shown());
    }
    return value.booleanValue();
  }

  @Nullable Double number() {
    double number = value.doubleValue();
    if (value.isNumber()
        && Math.abs(number) <= LARGEST
        && (number == 0 || Math.abs(number) >= 1 / LARGEST)) {
      return number;
    }
    if (present()) {
      fault("family.expected-number", shown());
    }
    return null;
  }

  @Nullable Double positive() {
    Double number = number();
    if (number != null && number <= 0) {
      fault("family.not-positive", number);
      return null;
    }
    return number;
  }

  @Nullable Double atLeast(double least) {
    Double number = number();
    if (number != null && number < least) {
      fault("family.below-least", number, least);
      return null;
    }
    return number;
  }

  private Object shown() {
    return value.isNumber()
        ? (Object) value.doubleValue()
        : value.isValueNode() ? value.asText() : value.toString();
  }
}
