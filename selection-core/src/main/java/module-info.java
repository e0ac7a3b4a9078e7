/** The application, checks, selection methods, ranking and mechanisms. */
module io.torsio.selection {
  requires transitive io.torsio.catalog;

  exports io.torsio.selection;
  exports io.torsio.selection.axis;

  uses io.torsio.selection.SelectionMethod;

  provides io.torsio.selection.SelectionMethod with
      io.torsio.selection.method.ServiceFactorMethod,
      io.torsio.selection.method.Din740Method;
}
