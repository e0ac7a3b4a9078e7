package io.torsio.i18n;

import io.torsio.quantity.Dimension;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads the unit behind a number of one field. Thread-safe. */
final class UnitReader {
  private static final int MOST_REMEMBERED = 64;

  private final Refusals refusals;
  private final Role role;
  private final Unit bareUnit;

  /** Caches the units found, because a column repeats a few spellings many times. */
  private final Map<String, Found> remembered = new ConcurrentHashMap<>();

  /** A unit, and whether the text named it or left it to the column or the field. */
  record Found(Unit unit, boolean named) {}

  UnitReader(Refusals refusals, Role role, Unit bareUnit) {
    this.refusals = refusals;
    this.role = role;
    this.bareUnit = bareUnit;
  }

  /** Null if {@code rest}, the end of {@code text}, is no unit of the field. */
  @Nullable Found find(String rest, String text) {
    Found known = remembered.get(rest);
    if (known != null) {
      return known;
    }
    UnitText written = UnitText.of(rest.strip(), refusals.dimension());
    boolean named = !written.name().isEmpty();
    Unit unit = named ? named(written.name(), refusals.dimension()) : bareUnit;
    if (unit == null) {
      return null;
    }
    if (!named && written.scale() != 1 && bareUnit.size() != 1) {
      throw refusals.of("value.two-powers", text);
    }
    Found found = new Found(unit.times(written.scale()), named);
    if (remembered.size() < MOST_REMEMBERED) {
      remembered.put(rest, found);
    }
    return found;
  }

  private @Nullable Unit named(String name, Dimension dimension) {
    Unit unit = UnitNames.find(name, dimension);
    return unit == null && role == Role.LEAD ? UnitNames.findLead(name) : unit;
  }
}
