package io.torsio.i18n;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a footnote's mark from a power or a factor. Raised characters come as {@code ^1}. */
final class Footnotes {
  private static final String MARK =
      String.join(
          "|",
          // ¹⁾ and ⁽¹⁾, also straight after a power or another mark; 1) after a space
          ",?\\^\\(?[0-9]\\)",
          "(?<=\\^-?[0-9]|[0-9]\\))\\(?[0-9]\\)",
          "(?<= )[0-9]\\)",
          // 7*2 may be a product; 7 *2 and 7*1 are 7
          "\\*+(?:\\^[0-9]\\)?|[0-9]?\\)|1)?",
          "(?<= )\\*[0-9]",
          "[†‡※]+\\^?[0-9]?",
          "[ᵃᵇᶜᵈ](?:\\^?\\))?",
          "\\((?:\\*+|※|(?i:note|nota|anm\\.) ?)[0-9]?\\)",
          // A lone raised digit is a power on 10, and as a square or a cube on a unit
          "(?<![^0-9.,]10 ?|^10 ?)(?:(?<=[0-9] ?),?\\^[0-9]|\\^[14-9])");

  private static final Pattern AT_END = Pattern.compile("(?:" + MARK + ")$");
  private static final Pattern BEFORE_UNIT = Pattern.compile(" ?(?:" + MARK + ")(?= [^0-9])");

  private Footnotes() {}

  /**
   * The text without one mark, at its end or straight after its number; null if it has none.
   *
   * @param typed the text as it came, in which a caret raises to a power
   */
  static @Nullable String without(String plain, int numberEnd, String typed) {
    Matcher mark = behind(AT_END, plain, numberEnd);
    if (!mark.find()) {
      mark = behind(BEFORE_UNIT, plain, numberEnd);
      if (!mark.lookingAt()) {
        return null;
      }
    }
    if (mark.group().contains("^") && typed.contains(mark.group().strip())) {
      return null;
    }
    // In (kg·cm²) the bracket closes one that was opened.
    String before = plain.substring(0, mark.start());
    if (before.lastIndexOf('(') > before.lastIndexOf(')')) {
      return null;
    }
    return (before + plain.substring(mark.end())).strip();
  }

  private static Matcher behind(Pattern pattern, String plain, int start) {
    return pattern
        .matcher(plain)
        .region(start, plain.length())
        .useTransparentBounds(true)
        .useAnchoringBounds(false);
  }
}
