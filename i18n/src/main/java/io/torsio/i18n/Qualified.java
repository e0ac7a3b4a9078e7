package io.torsio.i18n;

import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value with a word or sign that makes it an estimate or a bound, in any language.
 *
 * @param value the text without that word
 * @param safeFor the role for which the bound may stand for the value; null for an estimate
 */
record Qualified(String value, @Nullable Role safeFor) {
  /** Most values are plain numbers, so the words are read only when one is not. */
  private static final class Patterns {
    /** In {@code max.002} the point may be the number's, so it is left alone. */
    private static final Pattern BEFORE =
        Pattern.compile(
            "(?iu)(?:[~≈≃≅]|(?<most><=?|=<|[≤≦⩽])|(?<least>>=?|=>|[≥≧⩾])|(?:%s|(?<mostWord>%s)|(?<leastWord>%s))(?!\\p{L}|\\.0[0-9])\\.?:?) *(?<value>.+)"
                .formatted(words("about"), words("most", "up-to"), words("least", "from")));

    private static final Pattern AFTER =
        Pattern.compile(
            "(?iu)(?<value>.+?)(?:,? +|(?<=[0-9])|(?=\\())\\(?(?:%s|(?<most>%s)|(?<least>%s))\\.?\\)?"
                .formatted(words("about"), words("most", "or-less"), words("least", "or-more")));
  }

  /** A pattern for the words of these lists, the longest first. */
  static String words(String... lists) {
    return Stream.of(lists)
        .flatMap(list -> Texts.inAllLanguages("value.words." + list).stream())
        .sorted(Comparator.comparingInt(String::length).reversed())
        .map(Pattern::quote)
        .collect(Collectors.joining("|"));
  }

  /** {@code ca. 7}, {@code ≤0.1}, {@code fino a 40}; null if nothing of the kind leads the text. */
  static @Nullable Qualified before(String plain) {
    if (plain.isEmpty() || Character.isDigit(plain.charAt(0))) {
      return null;
    }
    Matcher word = Patterns.BEFORE.matcher(plain);
    return word.matches()
        ? of(
            word,
            word.group("most") != null || word.group("mostWord") != null,
            word.group("least") != null || word.group("leastWord") != null)
        : null;
  }

  /** {@code 0.1 mm max.}, {@code 7 (approx.)}; null if nothing of the kind ends the text. */
  static @Nullable Qualified after(String plain) {
    Matcher word = Patterns.AFTER.matcher(plain);
    return word.matches()
        ? of(word, word.group("most") != null, word.group("least") != null)
        : null;
  }

  private static Qualified of(Matcher word, boolean most, boolean least) {
    return new Qualified(word.group("value"), most ? Role.CEILING : least ? Role.FLOOR : null);
  }
}
