package io.torsio.services.wording;

import io.torsio.message.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The ids of enumerated values in flags, JSON and text keys. They are never translated. */
public final class Ids {
  private Ids() {}

  /** The name in lower case. */
  public static String of(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  public static List<String> all(Enum<?>[] values) {
    return Arrays.stream(values).map(Ids::of).toList();
  }

  /**
   * The value with that id, in any case.
   *
   * @param option the name under which an unknown id is refused
   */
  public static <E extends Enum<E>> E parse(String option, String id, E[] values) {
    for (E value : values) {
      if (value.name().equalsIgnoreCase(id.strip())) {
        return value;
      }
    }
    throw InvalidInputException.of(option, "input.choice", id, all(values));
  }
}
