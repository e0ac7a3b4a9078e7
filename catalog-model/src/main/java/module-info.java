/** Quantities, coupling families and their files, and the built-in catalogue. */
module io.torsio.catalog {
  requires static transitive org.jspecify;
  requires com.fasterxml.jackson.core;

  exports io.torsio.catalog;
  exports io.torsio.catalog.file;
  exports io.torsio.message;
  exports io.torsio.quantity;
}
