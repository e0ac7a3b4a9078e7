package io.torsio.services;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.Family;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names a maker in an option: "acme-drives", or just "acme", for "Acme Drives Ltd". */
public final class Makers {
  public static final String ALL = "all";
  private static final Pattern LEGAL_FORM =
      Pattern.compile("(?i)[ ,]+(S\\.?p\\.?A|S\\.?r\\.?l|GmbH|AG|KG|Co|Corp|Ltd|Inc|LLC)\\b.*");

  private Makers() {}

  public static String idOf(Family family) {
    return id(family.maker());
  }

  /** Whether the name is "all", the name of the family's maker, or the first words of that. */
  public static boolean names(String maker, Family family) {
    return id(maker).equals(ALL) || (idOf(family) + "-").startsWith(id(maker) + "-");
  }

  /**
   * The families of these makers, in the catalogue's order.
   *
   * @throws InvalidInputException naming each unknown maker and the known ones
   */
  public static List<Family> familiesOf(List<String> makers, Catalog catalog) {
    List<String> known =
        Stream.concat(catalog.families().stream().map(Makers::idOf), Stream.of(ALL))
            .distinct()
            .toList();
    InvalidInputException.throwIfAny(
        makers.stream()
            .filter(maker -> catalog.families().stream().noneMatch(family -> names(maker, family)))
            .map(maker -> Finding.of("maker", "input.choice", maker, known))
            .toList());
    return catalog.families().stream()
        .filter(family -> makers.stream().anyMatch(maker -> names(maker, family)))
        .toList();
  }

  private static String id(String name) {
    return LEGAL_FORM
        .matcher(name)
        .replaceFirst("")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]+", " ")
        .strip()
        .replace(' ', '-');
  }
}
