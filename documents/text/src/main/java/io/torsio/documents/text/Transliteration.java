package io.torsio.documents.text;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;

/**
 * Spells out the characters that a terminal's encoding lacks, so that plain C shows no question
 * marks.
 */
public final class Transliteration {
  private static final String[] PAIRS =
      ("·* ×x ²^2 ³^3 ⁴^4 ¹1 ⁻^- →-> ≤<= ≥>= ±+/- −- –- —- …... „\" “\" ”\" «\" »\" ’' Ødia. µu μmu αalpha βbeta ηeta θtheta πpi Δd Σsum √sqrt ∞inf"
              + " äae öoe üue ÄAe ÖOe ÜUe ßss █# ░.")
          .split(" ", -1);

  private Transliteration() {}

  public static String to(Charset charset, String text) {
    if (charset.equals(StandardCharsets.UTF_8)) {
      return text;
    }
    CharsetEncoder encoder = charset.newEncoder();
    String spelt =
        encoder.canEncode('°')
            ? text
            : text.replace("°C", "degC").replace("°F", "degF").replace("°", " deg");
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < spelt.length(); i++) {
      char c = spelt.charAt(i);
      plain.append(encoder.canEncode(c) ? String.valueOf(c) : spell(c));
    }
    return plain.toString();
  }

  private static String spell(char c) {
    for (String pair : PAIRS) {
      if (pair.charAt(0) == c) {
        return pair.substring(1);
      }
    }
    return Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
  }
}
