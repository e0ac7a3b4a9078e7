package io.torsio.i18n;

import io.torsio.message.Message;
import io.torsio.quantity.Quantity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Gives messages their words, in one language and system of units. Immutable and thread-safe.
 *
 * <p>In a text, {@code {0}} stands for an argument, and {@code {=0}} for one that keeps all its
 * digits even in a brief text, as a refused value must. <code>{&#64;maker {0}}</code> names a
 * setting and its value, which {@link SettingNames} spell.
 */
public final class Texts {
  private static final int LONGEST_ARGUMENT = 400;
  private static final String CHECK = "check.";
  private static final String COMPANY = "company-";
  private static final Pattern SETTING = Pattern.compile("\\{@(\\w+) ?((?:[^{}]++|\\{\\d})*+)}");

  private final Language language;
  private final UnitSystem units;
  private final TextFiles files;
  private final Map<String, String> added;
  private final Notation notation;
  private final boolean brief;

  private final SettingNames settings;

  /**
   * Spells a field or another setting as its reader knows it: a flag, a parameter or a label.
   *
   * @since 1.2.0
   */
  @FunctionalInterface
  public interface SettingNames {
    /**
     * Empty if this reader has no such setting. The sentence that names it is then left out.
     *
     * @param value what to set it to, with its placeholders still in it; may be empty
     */
    Optional<String> spell(String name, String value, Texts texts);
  }

  private Texts(
      Language language,
      UnitSystem units,
      Map<String, String> added,
      boolean brief,
      Notation notation,
      SettingNames settings) {
    this.settings = settings;
    this.brief = brief;
    this.language = language;
    this.units = units;
    this.added = added;
    files = TextFiles.of(language);
    this.notation = notation;
  }

  public static Texts of(Language language) {
    return of(language, UnitSystem.METRIC);
  }

  public static Texts of(Language language, UnitSystem units) {
    return new Texts(
        language, units, Map.of(), false, new Notation(language, units, false), Texts::asInFiles);
  }

  /** With further texts by key, such as a plug-in's. They cannot replace a built-in text. */
  public Texts with(Map<String, String> texts) {
    Map<String, String> all = new HashMap<>(added);
    all.putAll(texts);
    return new Texts(language, units, all, brief, notation, settings);
  }

  /**
   * For a reader rather than a program: results in three significant digits, since no input has
   * more.
   */
  public Texts brief() {
    return brief
        ? this
        : new Texts(language, units, added, true, new Notation(language, units, true), settings);
  }

  /**
   * Returns texts that name settings in this way. By default a field is named by its key, as in
   * files, and any other setting by its flag.
   *
   * @since 1.2.0
   */
  public Texts naming(SettingNames names) {
    return new Texts(language, units, added, brief, notation, names);
  }

  /**
   * Returns the entries of a comma-separated text in all languages, so that input is understood in
   * any of them.
   *
   * @since 1.2.0
   */
  public static List<String> inAllLanguages(String key) {
    return Stream.of(Language.values())
        .flatMap(language -> Stream.of(of(language).get(key).split(", ", -1)))
        .toList();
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

  /** Returns the text for a key with its placeholders unfilled, or empty if there is none. */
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
    if (template == null && arguments.isEmpty() && key.startsWith(CHECK)) {
      return unnamedCheck(key.substring(CHECK.length()));
    }
    if (template == null) {
      return arguments.isEmpty() ? key : key + ": " + write(arguments, notation::quantity);
    }
    template = template.contains("{@") ? withSettings(template) : template;
    if (arguments.isEmpty()) {
      return template;
    }
    Function<Quantity, String> exact = quantity -> notation.quantity(quantity, Notation.DIGITS);
    Function<Quantity, String> number = brief ? apart(arguments) : exact;
    StringBuilder text = new StringBuilder(2 * template.length());
    int from = 0;
    for (int at = template.indexOf('{'); at >= 0; at = template.indexOf('{', at + 1)) {
      int digit = template.startsWith("=", at + 1) ? at + 2 : at + 1;
      int index =
          template.startsWith("}", digit + 1) ? Character.digit(template.charAt(digit), 10) : -1;
      if (index >= 0 && index < arguments.size()) {
        text.append(template, from, at)
            .append(write(arguments.get(index), digit > at + 1 ? exact : number));
        from = digit + 2;
      }
    }
    return text.append(template, from, template.length()).toString();
  }

  /**
   * Files add checks that have no text. A company's limit is named after the check that it limits.
   */
  private String unnamedCheck(String id) {
    return id.startsWith(COMPANY)
        ? get("check.company-limit", get(CHECK + id.substring(COMPANY.length())))
        : id;
  }

  /** Spells the settings before arguments are put in, so a user's text is never taken for one. */
  private String withSettings(String template) {
    StringBuilder kept = new StringBuilder();
    for (int from = 0, to; from < template.length(); from = to) {
      int stop = template.indexOf(". ", from);
      to = stop < 0 ? template.length() : stop + 2;
      kept.append(spelt(template.substring(from, to)).orElse(""));
    }
    return kept.toString().strip();
  }

  /** Empty if the sentence names a setting that this reader does not have. */
  private Optional<String> spelt(String sentence) {
    int at = sentence.indexOf("{@");
    if (at < 0) {
      return Optional.of(sentence);
    }
    Matcher setting = SETTING.matcher(sentence);
    return !setting.find(at)
        ? Optional.of(sentence)
        : settings
            .spell(setting.group(1), setting.group(2), this)
            .flatMap(
                name ->
                    spelt(sentence.substring(setting.end()))
                        .map(rest -> sentence.substring(0, setting.start()) + name + rest));
  }

  private static Optional<String> asInFiles(String name, String value, Texts texts) {
    return Optional.of(
        texts.find("field." + name).isPresent() ? name : ("--" + name + " " + value).strip());
  }

  private Function<Quantity, String> apart(List<Object> arguments) {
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
