/**
 * Quantities, coupling families and their files, and the built-in catalogue. A {@link
 * io.torsio.catalog.Catalog} holds families, and a family one {@link io.torsio.catalog.Coupling}
 * for each size. {@link io.torsio.catalog.file.FamilyFile} reads and validates a family of your
 * own.
 *
 * <pre>{@code
 * Family bellows = FamilyFiles.builtInCatalog().find("GSP").orElseThrow();
 * Coupling smallest = bellows.couplings().get(0);
 * Torque nominal = smallest.nominalTorque(); // 5 Nm
 * }</pre>
 */
module io.torsio.catalog {
  requires static transitive org.jspecify;
  requires com.fasterxml.jackson.databind;

  exports io.torsio.catalog;
  exports io.torsio.catalog.file;
  exports io.torsio.message;
  exports io.torsio.quantity;
}
