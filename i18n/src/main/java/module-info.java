/** English, German and Italian texts; reading and writing numbers and units. */
module io.torsio.i18n {
  requires transitive io.torsio.catalog;

  exports io.torsio.i18n;
}
