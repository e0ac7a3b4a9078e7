package io.torsio.i18n;

import java.util.Locale;
import java.util.Optional;

/** A language that Torsio speaks. */
public enum Language {
  ENGLISH("en", '.'),
  GERMAN("de", ','),
  ITALIAN("it", ',');

  private final String tag;
  private final char decimalMark;

  Language(String tag, char decimalMark) {
    this.tag = tag;
    this.decimalMark = decimalMark;
  }

  /** The language of a tag or locale name: {@code de}, {@code de-CH}, {@code it_IT.UTF-8}. */
  public static Optional<Language> of(String tag) {
    String name = tag.strip().toLowerCase(Locale.ROOT);
    for (Language language : values()) {
      if (name.startsWith(language.tag)
          && (name.length() == 2 || !Character.isLetter(name.charAt(2)))) {
        return Optional.of(language);
      }
    }
    return Optional.empty();
  }

  /** Returns the two-letter language code, such as {@code de}. */
  public String tag() {
    return tag;
  }

  public char decimalMark() {
    return decimalMark;
  }
}
