package io.torsio.codes;

import io.torsio.catalog.Family;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What a delivery note has before a code: a position, a quantity, the maker and the trade name. Any
 * other word may change what is meant, as in "bellows for GSP 30", and is not passed over.
 */
final class Front {
  private static final Pattern WORD =
      Pattern.compile("\\p{L}+|[^0-9.,:;#()/|×*°®™\\s\\h\\p{Pd}\\p{Cf}]");
  private static final Pattern TIMES = Pattern.compile("(?s).*[0-9]\\h*[xX]");
  private static final List<String> USUAL = usualWords();

  private Front() {}

  /** A code starts at a word, or straight after a quantity such as {@code 2x}. */
  static boolean canEndAt(String line, int at) {
    return !isInWord(line, at) || TIMES.matcher(line.substring(0, at)).matches();
  }

  static boolean isInWord(String line, int at) {
    return at > 0 && Character.isLetter(line.charAt(at - 1)) && Character.isLetter(line.charAt(at));
  }

  /** A number after the trade name is a size, so the line names two couplings. */
  static boolean fits(String front, Family family) {
    List<String> own = words(family.name() + " " + family.maker());
    String size = "(?isu).*" + Pattern.quote(family.name()) + ".*[0-9].*";
    return !front.matches(size)
        && words(front).stream().allMatch(word -> USUAL.contains(word) || own.contains(word));
  }

  private static List<String> words(String text) {
    return WORD.matcher(text.toLowerCase(Locale.ROOT)).results().map(MatchResult::group).toList();
  }

  private static List<String> usualWords() {
    try (InputStream in =
        Objects.requireNonNull(Front.class.getResourceAsStream("front-words.txt"))) {
      return words(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
