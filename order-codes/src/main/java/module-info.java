/** Writing and reading order codes; parts lists. */
module io.torsio.codes {
  requires transitive io.torsio.catalog;

  exports io.torsio.codes;
}
