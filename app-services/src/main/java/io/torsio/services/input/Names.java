package io.torsio.services.input;

import io.torsio.i18n.Texts;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Compares names as people vary them: in any case, with or without accents, spaces and punctuation.
 */
public final class Names {
  private Names() {}

  /** Only the letters and digits, in lower case; ä and ae, ß and ss are the same. */
  public static String fold(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (!isAscii(lower)) {
      String spelt =
          Normalizer.normalize(lower, Normalizer.Form.NFC)
              .replace("ä", "ae")
              .replace("ö", "oe")
              .replace("ü", "ue")
              .replace("ß", "ss")
              .replace("ø", "");
      lower = Normalizer.normalize(spelt, Normalizer.Form.NFKD);
    }
    StringBuilder folded = new StringBuilder(lower.length());
    for (int i = 0; i < lower.length(); i++) {
      if (Character.isLetterOrDigit(lower.charAt(i))) {
        folded.append(lower.charAt(i));
      }
    }
    return folded.toString();
  }

  /**
   * The text of a label and the comma-parted words of a list of synonyms, in each of the languages.
   */
  public static List<String> inAllLanguages(
      List<Texts> languages, String labelKey, String synonymKey) {
    List<String> names = new ArrayList<>();
    for (Texts texts : languages) {
      texts.find(labelKey).ifPresent(names::add);
      texts.find(synonymKey).ifPresent(list -> names.addAll(List.of(list.split(", *", -1))));
    }
    return names;
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }
}
