package io.torsio.selection.axis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Values by field, each of its field's type, in the order in which they were put. */
final class Values {
  private final Map<Field<?>, Object> byField;

  Values() {
    byField = new LinkedHashMap<>();
  }

  Values(Values original) {
    byField = new LinkedHashMap<>(original.byField);
  }

  @SuppressWarnings(
      "unchecked") // A value of another type is refused before an application is built.
  <T> @Nullable T find(Field<T> field) {
    return (T) byField.get(field);
  }

  <T> T get(Field<T> field) {
    return Objects.requireNonNull(find(field), field.key());
  }

  <T> T get(Field<T> field, T otherwise) {
    T value = find(field);
    return value == null ? otherwise : value;
  }

  boolean has(Field<?> field) {
    return byField.containsKey(field);
  }

  void put(Field<?> field, Object value) {
    byField.put(field, value);
  }

  Values without(Set<Field<?>> left) {
    Values rest = new Values(this);
    rest.byField.keySet().removeAll(left);
    return rest;
  }

  /** Those that have a value. */
  Set<Field<?>> fields() {
    return byField.keySet();
  }

  Map<Field<?>, Object> asMap() {
    return Collections.unmodifiableMap(byField);
  }
}
