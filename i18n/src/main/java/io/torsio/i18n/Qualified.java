package io.torsio.i18n;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value with a word or sign that makes it an estimate or a bound, in any of the three languages.
 *
 * @param value the text without that word
 * @param safeFor the role for which the bound may stand for the value; null for an estimate
 */
record Qualified(String value, @Nullable Role safeFor) {
  private static final String ABOUT =
      "approx(?:imately)?|appr|about|around|roughly|circa|ca|c\\.a|cca|zirka|etwa|ungefähr|rund|rd"
          + "|typ(?:ical(?:ly)?|isch)?|tip(?:ico)?";
  private static final String MOST = "max(?:imum|imal)?|(?:al )?massim[oa]|höchstens|at most";
  private static final String LEAST =
      "min(?:imum|imal|imo|ima)?|mind(?:estens)?|wenigstens|almeno|at least";

  /** In {@code max.002} the point may be the number's, so it is left alone. */
  private static final Pattern BEFORE =
      Pattern.compile(
          "(?iu)(?:[~≈≃≅]|(?<most><=?|=<|[≤≦⩽])|(?<least>>=?|=>|[≥≧⩾])|(?:"
              + ABOUT
              + "|(?<mostWord>"
              + MOST
              + "|up to|less than|below|under|bis(?: zu)?|unter|(?:kleiner|weniger)(?: als)?"
              + "|fino a|meno di|inferiore a|sotto|entro)|(?<leastWord>"
              + LEAST
              + "|more than|above|over|ab|über|(?:größer|mehr)(?: als)?"
              + "|oltre|più di|superiore a|sopra))(?!\\p{L}|\\.0[0-9])\\.?:?) *(?<value>.+)");

  private static final Pattern AFTER =
      Pattern.compile(
          "(?iu)(?<value>.+?)(?:,? +|(?<=[0-9])|(?=\\())\\(?(?:"
              + ABOUT
              + "|(?<most>"
              + MOST
              + "|or less|oder weniger|o meno)|(?<least>"
              + LEAST
              + "|or more|oder mehr|o più))\\.?\\)?");

  /** {@code ca. 7}, {@code ≤0.1}, {@code fino a 40}; null if nothing of the kind leads the text. */
  static @Nullable Qualified before(String plain) {
    if (plain.isEmpty() || Character.isDigit(plain.charAt(0))) {
      return null;
    }
    Matcher word = BEFORE.matcher(plain);
    return word.matches()
        ? of(
            word,
            word.group("most") != null || word.group("mostWord") != null,
            word.group("least") != null || word.group("leastWord") != null)
        : null;
  }

  /** {@code 0.1 mm max.}, {@code 7 (approx.)}; null if nothing of the kind ends the text. */
  static @Nullable Qualified after(String plain) {
    Matcher word = AFTER.matcher(plain);
    return word.matches()
        ? of(word, word.group("most") != null, word.group("least") != null)
        : null;
  }

  private static Qualified of(Matcher word, boolean most, boolean least) {
    return new Qualified(word.group("value"), most ? Role.CEILING : least ? Role.FLOOR : null);
  }
}
