package io.torsio.selection.axis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Values by field, each of its field's type. A selection looks up hundreds, so they are in an
 * array, ready wrapped.
 */
final class Values {
  private static final int BUILT_IN = Fields.all().size();

  private List<Field<?>> fields;
  private @Nullable Optional<?>[] slots;

  /** Most copies are never changed, so a copy shares both lists with its original until one is. */
  private boolean shared;

  Values() {
    fields = new ArrayList<>(16);
    slots = new Optional<?>[BUILT_IN];
  }

  Values(Values original) {
    fields = original.fields;
    slots = original.slots;
    shared = true;
    original.shared = true;
  }

  @SuppressWarnings(
      "unchecked") // A value of another type is refused before an application is built.
  <T> Optional<T> optional(Field<T> field) {
    Optional<?> value = field.slot < slots.length ? slots[field.slot] : null;
    return value == null ? Optional.empty() : (Optional<T>) value;
  }

  <T> @Nullable T find(Field<T> field) {
    return optional(field).orElse(null);
  }

  <T> T get(Field<T> field) {
    return Objects.requireNonNull(find(field), field.key());
  }

  <T> T get(Field<T> field, T otherwise) {
    T value = find(field);
    return value == null ? otherwise : value;
  }

  boolean has(Field<?> field) {
    return optional(field).isPresent();
  }

  void put(Field<?> field, Object value) {
    if (shared) {
      fields = new ArrayList<>(fields);
      slots = slots.clone();
      shared = false;
    }
    if (!has(field)) {
      fields.add(field);
      slots = field.slot < slots.length ? slots : Arrays.copyOf(slots, field.slot + 1);
    }
    slots[field.slot] = Optional.of(value);
  }

  Values without(Set<Field<?>> left) {
    Values rest = new Values();
    fields.stream()
        .filter(field -> !left.contains(field))
        .forEach(field -> rest.put(field, get(field)));
    return rest;
  }

  /** Those that have a value. */
  List<Field<?>> fields() {
    return fields;
  }

  Map<Field<?>, Object> asMap() {
    Map<Field<?>, Object> map = new LinkedHashMap<>();
    fields.forEach(field -> map.put(field, get(field)));
    return Collections.unmodifiableMap(map);
  }
}
