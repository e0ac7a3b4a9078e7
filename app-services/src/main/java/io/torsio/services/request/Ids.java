package io.torsio.services.request;

import io.torsio.i18n.Language;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ids of enumerated values in flags, JSON and text keys. They are never translated. */
public final class Ids {

  private Ids() {}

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

  /** Like {@link #parse}, but a null or wrong id gives the default. A wrong one adds a fault. */
  public static <E extends Enum<E>> E choose(
      String option, @Nullable String id, E otherwise, List<Finding> faults) {
    try {
      return id == null
          ? otherwise
          : parse(option, id, otherwise.getDeclaringClass().getEnumConstants());
    } catch (InvalidInputException e) {
      faults.addAll(e.faults());
      return otherwise;
    }
  }

  /** The language with that tag; a wrong one is a fault. */
  public static Optional<Language> language(@Nullable String tag, List<Finding> faults) {
    Optional<Language> language = Optional.ofNullable(tag).flatMap(Language::of);
    if (tag != null && language.isEmpty()) {
      faults.add(
          Finding.of(
              "lang",
              "input.choice",
              tag,
              Arrays.stream(Language.values()).map(Language::tag).toList()));
    }
    return language;
  }
}
