package io.torsio.selection.axis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Values by field, each of its field's type. Those of the built-in fields stand in an array, as in
 * an {@code EnumMap}, since every check looks some up.
 */
final class Values {
  private static final List<Field<?>> BUILT_IN = Fields.all();

  private final @Nullable Object[] builtIn;
  private Map<Field<?>, Object> ofMethods = Map.of();

  Values() {
    builtIn = new Object[BUILT_IN.size()];
  }

  Values(Values original) {
    builtIn = original.builtIn.clone();
    ofMethods = original.ofMethods;
  }

  @SuppressWarnings(
      "unchecked") // A value of another type is refused before an application is built.
  <T> @Nullable T find(Field<T> field) {
    return (T) (field.place < 0 ? ofMethods.get(field) : builtIn[field.place]);
  }

  <T> T get(Field<T> field) {
    return Objects.requireNonNull(find(field), field.key());
  }

  <T> T get(Field<T> field, T otherwise) {
    T value = find(field);
    return value == null ? otherwise : value;
  }

  boolean has(Field<?> field) {
    return find(field) != null;
  }

  void put(Field<?> field, Object value) {
    if (field.place < 0) {
      ofMethods = new LinkedHashMap<>(ofMethods);
      ofMethods.put(field, value);
    } else {

      builtIn[field.place] = value;
    }
  }

  Values without(Set<Field<?>> left) {
    Values rest = new Values();
    fields().stream()
        .filter(field -> !left.contains(field))
        .forEach(field -> rest.put(field, get(field)));
    return rest;
  }

  /** Lists the fields that have a value. */
  List<Field<?>> fields() {
    List<Field<?>> fields = new ArrayList<>(16);
    for (int place = 0; place < builtIn.length; place++) {
      if (builtIn[place] != null) {
        fields.add(BUILT_IN.get(place));
      }
    }
    fields.addAll(ofMethods.keySet());
    return fields;
  }

  Map<Field<?>, Object> asMap() {
    Map<Field<?>, Object> map = new LinkedHashMap<>();
    fields().forEach(field -> map.put(field, get(field)));
    return Collections.unmodifiableMap(map);
  }
}
