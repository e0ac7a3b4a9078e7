package io.torsio.http.exchange;

import io.torsio.i18n.Texts;
import java.util.Optional;
import java.util.Set;

/** How a message names a setting to a program, and to someone on a page. */
final class SettingNames {
  private static final Set<String> PARAMETERS = Set.of("maker", "map", "sheet", "encoding");

  private SettingNames() {}

  /** A field by its key, and anything else as a parameter of the query. */
  static Optional<String> inTheApi(String name, String value, Texts texts) {
    String quote = value.startsWith("\"") ? "\"" : "";
    return PARAMETERS.contains(name)
        ? Optional.of(quote + "?" + name + "=" + value.replace("\"", "") + quote)
        : texts.find("field." + name).map(label -> name);
  }

  /** By the label of its control. */
  static Optional<String> onAPage(String name, String value, Texts texts) {
    if (name.equals("map")) {
      return Optional.of(
          texts.get(value.endsWith("=\"") ? "page.choice-not-used" : "page.choice-of-column"));
    }
    return texts
        .find("field." + name)
        .or(() -> texts.find("page.input." + name))
        .map(label -> texts.get("result.quoted", label))
        .map(label -> value.isEmpty() ? label : texts.get("page.value-under", value, label));
  }
}
