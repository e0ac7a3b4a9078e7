package io.torsio.i18n;

import io.torsio.message.Message;
import io.torsio.quantity.Quantity;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;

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
  private final boolean brief;

  private Texts(Language language, UnitSystem units, Map<String, String> added, boolean brief) {
    this.brief = brief;
    this.language = language;
    this.units = units;
    this.added = added;
    files = Objects.requireNonNull(FILES.get(language));
    notation = new Notation(language, units, brief);
  }

  public static Texts of(Language language) {
    return of(language, UnitSystem.METRIC);
  }

  public static Texts of(Language language, UnitSystem units) {
    return new Texts(language, units, Map.of(), false);
  }

  /** With further texts by key, such as a plug-in's. They cannot replace a built-in text. */
  public Texts with(Map<String, String> texts) {
    Map<String, String> all = new HashMap<>(added);
    all.putAll(texts);
    return new Texts(language, units, all, brief);
  }

  /**
   * For a reader rather than a program: results in three significant digits, since no input has
   * more.
   */
  public Texts brief() {
    return brief ? this : new Texts(language, units, added, true);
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
      return arguments.isEmpty() ? key : key + ": " + write(arguments, notation::quantity);
    }
    if (arguments.isEmpty()) {
      return template;
    }
    Function<Quantity, String> number = numbersOf(key, arguments);
    StringBuilder text = new StringBuilder(template.length() + 16 * arguments.size());
    int from = 0;
    for (int at = template.indexOf('{'); at >= 0; at = template.indexOf('{', at + 1)) {
      int index =
          template.startsWith("}", at + 2) ? Character.digit(template.charAt(at + 1), 10) : -1;
      if (index >= 0 && index < arguments.size()) {
        text.append(template, from, at).append(write(arguments.get(index), number));
        from = at + 3;
      }
    }
    return text.append(template, from, template.length()).toString();
  }

  /** A refusal names the value as it was given. */
  private Function<Quantity, String> numbersOf(String key, List<Object> arguments) {
    if (!brief || key.startsWith("input.") || key.startsWith("value.")) {
      return quantity -> notation.quantity(quantity, Notation.DIGITS);
    }
    List<Quantity> quantities = new ArrayList<>();
    for (Object argument : arguments) {
      if (argument instanceof Quantity quantity) {
        quantities.add(quantity);
      }
    }
    return notation.apart(quantities);
  }

  private String write(Object argument, Function<Quantity, String> number) {
    if (argument instanceof Quantity quantity) {
      return number.apply(quantity);
    }
    if (argument instanceof Double value) {
      return notation.number(value, 10);
    }
    if (argument instanceof Message message) {
      return get(message);
    }
    if (argument instanceof List<?> list) {
      StringJoiner joined = new StringJoiner(", ");
      list.forEach(entry -> joined.add(write(entry, number)));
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
    char[] shown = null;
    for (int i = 0; i < end; i++) {
      if (Character.isISOControl(text.charAt(i))) {
        shown = shown == null ? text.toCharArray() : shown;
        shown[i] = ' ';
      }
    }
    String whole = shown == null ? text : new String(shown);
    return end < text.length() ? whole.substring(0, end) + "…" : whole;
  }
}
