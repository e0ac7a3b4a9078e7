package io.torsio.codes;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One letter, sign, number or bore placeholder of a code. Spaces and hyphens only part tokens, so
 * {@code gsp30mf20} reads like {@code GSP 30 MF 20}, while {@code F2 0} stays two numbers.
 *
 * @param text in upper case; a number without padding and with a point
 * @param at its index in the code
 */
record Token(Kind kind, String text, int at) {
  private static final String NUMBER_OR_SIGN = "([0-9]+(?:[.,][0-9]+)?)|[^\\s\\h\\p{Pd}\\p{Cf}]";
  private static final Pattern IN_CODE = Pattern.compile(NUMBER_OR_SIGN);
  private static final Pattern IN_TEMPLATE = Pattern.compile("\\{\\w+}|" + NUMBER_OR_SIGN);

  private static final Set<String> DECORATION = Set.of(",", "®", "™", "Ø", "⌀", "∅");

  /**
   * A slash parts only after a bore. Before a number it stays, since {@code 9/16} may be inches.
   */
  private static final Pattern PARTING =
      Pattern.compile(
          "(?<=[0-9]\\h?\\p{L}{0,2}\\h?)[/;](?!\\h*[0-9])|(?<=[Øø⌀∅]\\h?[0-9.,]{1,7}\\h?)(?i:mm)\\b|[®™]|,(?![0-9])");

  enum Kind {
    SIGN,
    NUMBER,
    BORE
  }

  static List<Token> ofCode(String code) {
    return split(IN_CODE.matcher(code));
  }

  /** Replaces the separators between bores with blanks, and every diameter sign with Ø. */
  static String tidied(String code) {
    String plain = PARTING.matcher(code).replaceAll(sign -> " ".repeat(sign.group().length()));
    // A terminal without Ø gets it from Torsio as "dia.".
    return plain.replace('⌀', 'Ø').replace('∅', 'Ø').replace("dia.", "Ø   ");
  }

  static List<Token> ofTemplate(String template) {
    return split(IN_TEMPLATE.matcher(template));
  }

  /** Without the signs that a catalogue prints and a buyer leaves out, or the other way round. */
  static List<Token> undecorated(List<Token> tokens) {
    return tokens.stream().filter(token -> !DECORATION.contains(token.text)).toList();
  }

  /** Whether some code has one token that fits both. */
  boolean fits(Token other) {
    if (kind == Kind.BORE || other.kind == Kind.BORE) {
      return kind != Kind.SIGN && other.kind != Kind.SIGN;
    }
    return text.equals(other.text);
  }

  BigDecimal number() {
    return new BigDecimal(text);
  }

  private static List<Token> split(Matcher matcher) {
    List<Token> tokens = new ArrayList<>();
    while (matcher.find()) {
      String found = matcher.group();
      if (matcher.group(1) != null) {
        String number =
            new BigDecimal(found.replace(',', '.')).stripTrailingZeros().toPlainString();
        tokens.add(new Token(Kind.NUMBER, number, matcher.start()));
      } else if (found.startsWith("{") && found.endsWith("}")) {
        tokens.add(new Token(Kind.BORE, found, matcher.start()));
      } else {
        tokens.add(new Token(Kind.SIGN, found.toUpperCase(Locale.ROOT), matcher.start()));
      }
    }
    return tokens;
  }
}
