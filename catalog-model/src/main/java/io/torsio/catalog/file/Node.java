package io.torsio.catalog.file;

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

  private final @Nullable Object value;
  private final String path;
  private final Findings faults;
  private final Set<String> asked = new LinkedHashSet<>();

  Node(@Nullable Object value, String path, Findings faults) {
    this.value = value;
    this.path = path;
    this.faults = faults;
  }

  static String path(String parent, String key) {
    return parent.isEmpty() ? key : parent + "." + key;
  }

  boolean present() {
    return value != null;
  }

  boolean isList() {
    return value instanceof List;
  }

  /** Whether there is an object here; anything else that is here is a fault. */
  boolean expectObject() {
    if (value != null && !(value instanceof Map)) {
      fault("family.expected-object");
    }
    return value instanceof Map;
  }

  void fault(String key, Object... arguments) {
    faults.add(path, key, arguments);
  }

  int faultCount() {
    return faults.count();
  }

  Node get(String key) {
    asked.add(key);
    return new Node(value instanceof Map<?, ?> map ? map.get(key) : null, path(path, key), faults);
  }

  Node required() {
    if (value == null) {
      fault("family.missing");
    }
    return this;
  }

  /** Records a fault for each key of this object that nobody has asked for. */
  void refuseOtherKeys() {
    if (value instanceof Map<?, ?> map) {
      for (Object key : map.keySet()) {
        if (!asked.contains(key)) {
          String place = path(path, key.toString());
          Spelling.nearest(key.toString(), asked)
              .ifPresentOrElse(
                  meant -> faults.add(place, "family.unknown-key-near", meant),
                  () -> faults.add(place, "family.unknown-key", List.copyOf(asked)));
        }
      }
    }
  }

  Map<String, Node> members() {
    Map<String, Node> members = new LinkedHashMap<>();
    if (expectObject() && value instanceof Map<?, ?> map) {
      for (Object key : map.keySet()) {
        members.put(key.toString(), get(key.toString()));
      }
    }
    return members;
  }

  List<Node> entries(int least, int most) {
    List<Node> entries = new ArrayList<>();
    if (value instanceof List<?> list && list.size() >= least && list.size() <= most) {
      for (Object entry : list) {
        entries.add(new Node(entry, path + "[" + entries.size() + "]", faults).required());
      }
    } else if (value != null) {
      fault("family.expected-list", least, most);
    }
    return entries;
  }

  /** Empty where there is none. */
  String text() {
    if (value instanceof String text && !text.isBlank() && !hasControlCharacter(text)) {
      return text.strip();
    }
    if (value != null) {
      fault("family.expected-text", value);
    }
    return "";
  }

  boolean yes() {
    if (value != null && !(value instanceof Boolean)) {
      fault("family.expected-boolean", value);
    }
    return value instanceof Boolean yes && yes;
  }

  @Nullable Double number() {
    if (value instanceof Double number
        && Math.abs(number) <= LARGEST
        && (number == 0 || Math.abs(number) >= 1 / LARGEST)) {
      return number;
    }
    if (value != null) {
      fault("family.expected-number", value);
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

  private static boolean hasControlCharacter(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }
}
