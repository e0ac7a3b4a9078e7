/**
 * Writing and reading order codes; parts lists. {@link io.torsio.codes.OrderCodes} reads a code and
 * {@link io.torsio.codes.OrderCode#of} writes one, both by the templates in the family's file.
 *
 * <pre>{@code
 * OrderCodes codes = OrderCodes.of(FamilyFiles.builtInCatalog());
 * OrderCode code = codes.read("gsp30 f20 f30");
 * System.out.println(code.text());
 * for (Part part : code.parts()) {
 *   System.out.println(part.quantity() + " x " + part.code().text());
 * }
 * }</pre>
 */
module io.torsio.codes {
  requires transitive io.torsio.catalog;

  exports io.torsio.codes;
}
