package io.torsio.services.view.catalog;

import io.torsio.codes.Part;
import io.torsio.i18n.Texts;
import java.util.List;

/** One line of an order. */
public record PartView(String code, int quantity, String description) {
  public static List<PartView> of(List<Part> parts, Texts texts) {
    CodeWords words = new CodeWords(texts);
    return parts.stream()
        .map(part -> new PartView(part.code().text(), part.quantity(), words.meaning(part.code())))
        .toList();
  }
}
