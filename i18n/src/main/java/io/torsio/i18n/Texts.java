package io.torsio.i18n;

import io.torsio.message.Message;
import io.torsio.quantity.Quantity;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;

/** Gives messages their words, in one language and system of units. Immutable and thread-safe. */
public final class Texts {
  private static final int LONGEST_ARGUMENT = 400;
  private static final Map<Language, TextFiles> FILES = new EnumMap<>(Language.class);

  static {
    for (Language language : Language.values()) {
      FILES.put(language, new TextFiles(language));
    }
  }

  private final Language language;
  private final UnitSystem units;
  private final TextFiles files;
  private final Map<String, String> added;
  private final Notation notation;

  private Texts(Language language, UnitSystem units, Map<String, String> added) {
    this.language = language;
    this.units = units;
    this.added = added;
    files = Objects.requireNonNull(FILES.get(language));
    notation = new Notation(language, units);
  }

  public static Texts of(Language language) {
    return of(language, UnitSystem.METRIC);
  }

  public static Texts of(Language language, UnitSystem units) {
    return new Texts(language, units, Map.of());
  }

  /** With further texts by key, such as a plug-in's. They cannot replace a built-in text. */
  public Texts with(Map<String, String> texts) {
    Map<String, String> all = new HashMap<>(added);
    all.putAll(texts);
    return new Texts(language, units, all);
  }

  public Language language() {
    return language;
  }

  public UnitSystem units() {
    return units;
  }

  public Notation notation() {
    return notation;
  }

  /** The text as it stands, placeholders and all. */
  public Optional<String> find(String key) {
    String text = files.find(key);
    return Optional.ofNullable(text != null ? text : added.get(key));
  }

  public String get(String key, Object... arguments) {
    return fill(key, List.of(arguments));
  }

  /** A message whose key has no text is shown as key and arguments, so that nothing is lost. */
  public String get(Message message) {
    return fill(message.key(), message.arguments());
  }

  private String fill(String key, List<Object> arguments) {
    String template = find(key).orElse(null);
    if (template == null) {
      return arguments.isEmpty() ? key : key + ": " + write(arguments);
    }
    if (arguments.isEmpty()) {
      return template;
    }
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (int at = template.indexOf('{'); at >= 0; at = template.indexOf('{', at + 1)) {
      int index =
          template.startsWith("}", at + 2) ? Character.digit(template.charAt(at + 1), 10) : -1;
      if (index >= 0 && index < arguments.size()) {
        text.append(template, from, at).append(write(arguments.get(index)));
        from = at + 3;
      }
    }
    return text.append(template, from, template.length()).toString();
  }

  private String write(Object argument) {
    if (argument instanceof Quantity quantity) {
      return notation.quantity(quantity);
    }
    if (argument instanceof Double number) {
      return notation.number(number, 10);
    }
    if (argument instanceof Message message) {
      return get(message);
    }
    if (argument instanceof List<?> list) {
      StringJoiner joined = new StringJoiner(", ");
      list.forEach(entry -> joined.add(write(entry)));
      return joined.toString();
    }
    return printable(argument.toString());
  }

  /**
   * A user's text for a message: cut if long, and with nothing that could steer a terminal or forge
   * a log line.
   */
  public static String printable(String text) {
    int end =
        text.length() > LONGEST_ARGUMENT
            ? text.offsetByCodePoints(LONGEST_ARGUMENT, -1)
            : text.length();
    StringBuilder shown = new StringBuilder(end);
    for (int i = 0; i < end; i++) {
      char c = text.charAt(i);
      shown.append(Character.isISOControl(c) ? ' ' : c);
    }
    return end < text.length() ? shown + "…" : shown.toString();
  }
}
