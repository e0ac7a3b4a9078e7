/**
 * English, German and Italian texts; reading and writing numbers and units. {@link
 * io.torsio.i18n.Texts} gives the other modules' messages their words, and {@link
 * io.torsio.i18n.QuantityReader} reads a value as a datasheet prints it.
 *
 * <pre>{@code
 * QuantityReader reader = QuantityReader.of("shaft", Dimension.LENGTH, Language.ENGLISH);
 * Quantity shaft = reader.read("5/8 in");
 * String shown = Texts.of(Language.GERMAN).notation().quantity(shaft); // 15,875 mm
 * }</pre>
 */
module io.torsio.i18n {
  requires transitive io.torsio.catalog;

  exports io.torsio.i18n;
}
