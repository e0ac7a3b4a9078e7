package io.torsio.selection.axis;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Values by field, each of its field's type. */
final class Values {
  private final Map<Field<?>, Object> map;

  Values() {
    map = new HashMap<>();
  }

  Values(Values original) {
    map = new HashMap<>(original.map);
  }

  @SuppressWarnings(
      "unchecked") // A value of another type is refused before an application is built.
  <T> @Nullable T find(Field<T> field) {
    return (T) map.get(field);
  }

  <T> T get(Field<T> field) {
    return Objects.requireNonNull(find(field), field.key());
  }

  <T> T get(Field<T> field, T otherwise) {
    T value = find(field);
    return value == null ? otherwise : value;
  }

  boolean has(Field<?> field) {
    return map.containsKey(field);
  }

  void put(Field<?> field, Object value) {
    map.put(field, value);
  }

  Map<Field<?>, Object> asMap() {
    return Collections.unmodifiableMap(map);
  }
}
