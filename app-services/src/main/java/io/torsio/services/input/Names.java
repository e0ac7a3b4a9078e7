package io.torsio.services.input;

import io.torsio.i18n.Texts;
import io.torsio.message.Spelling;
import java.util.ArrayList;
import java.util.List;

/**
 * Compares names as people vary them: in any case, with or without accents, spaces and punctuation.
 */
public final class Names {
  private Names() {}

  public static String fold(String name) {
    return Spelling.fold(name);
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
}
