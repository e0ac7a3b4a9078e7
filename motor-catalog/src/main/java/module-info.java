/**
 * Motors as data. {@link io.torsio.motors.Motors} lists them, and reads a type number to its end.
 */
module io.torsio.motors {
  requires transitive io.torsio.catalog;
  requires static io.torsio.selection;

  exports io.torsio.motors;
}
