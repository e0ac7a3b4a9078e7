package io.torsio.i18n;

import java.text.Normalizer;

/**
 * Brings a datasheet's typography to keyboard characters. Unicode's own normalisation will not do:
 * it turns 10² into 102 and 1½ into 11/2.
 */
final class Typography {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺⁽⁾";
  private static final String LOWERED = "0123456789-+()";
  private static final String FRACTIONS = "½¼¾⅛⅜⅝⅞";
  private static final String FRACTIONS_SPELT = "1/21/43/41/83/85/87/8";
  private static final String FANCY = "−–—‐‑″”“′’‘⁄º˚・･•∙⋅✕✖∼〜【】〔〕";
  private static final String PLAIN = "-----\"\"\"'''/°°·····××~~[][]";

  private Typography() {}

  static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    boolean raised = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int power = c < 128 ? -1 : RAISED.indexOf(c);
      if (power >= 0) {
        plain.append(raised ? "" : "^").append(LOWERED.charAt(power));
      } else if (c < 128) {
        plain.append(c == '\t' ? ' ' : c);
      } else {
        append(c, plain);
      }
      raised = power >= 0;
    }
    return plain.toString().strip();
  }

  private static void append(char c, StringBuilder plain) {
    int fraction = FRACTIONS.indexOf(c);
    int fancy = FANCY.indexOf(c);
    if (fraction >= 0) {
      plain.append(' ').append(FRACTIONS_SPELT, 3 * fraction, 3 * fraction + 3);
    } else if (fancy >= 0) {
      plain.append(PLAIN.charAt(fancy));
    } else if (c >= '！' && c <= '～') {
      // The full-width forms of East Asian datasheets.
      plain.append((char) (c - '！' + '!'));
    } else if (c >= '㎀' && c <= '㏟') {
      // Their units in one character, such as ㎏ and ㎠.
      plain.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC).replace('∕', '/'));
    } else if (Character.isSpaceChar(c)) {
      plain.append(' ');
    } else if (Character.getType(c) != Character.FORMAT) {
      plain.append(c);
    }
  }
}
