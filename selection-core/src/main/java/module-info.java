/**
 * The application, checks, selection methods, ranking and mechanisms. Describe an axis as an {@link
 * io.torsio.selection.axis.Application}, and a {@link io.torsio.selection.Selector} checks every
 * coupling against it. Another sizing rule implements {@link io.torsio.selection.SelectionMethod}.
 *
 * <pre>{@code
 * Selector selector = Selector.of(FamilyFiles.builtInCatalog());
 * Application.Builder axis = Application.builder();
 * axis.set(Fields.PEAK_TORQUE, Torque.ofNewtonMetres(7.16));
 * axis.set(Fields.MOTOR_SHAFT, Length.ofMillimetres(19));
 * selector.select(axis.build()).recommended().ifPresent(System.out::println);
 * }</pre>
 */
module io.torsio.selection {
  requires transitive io.torsio.catalog;

  exports io.torsio.selection;
  exports io.torsio.selection.axis;

  uses io.torsio.selection.Rule;
  uses io.torsio.selection.RuleBook;
  uses io.torsio.selection.SelectionMethod;

  provides io.torsio.selection.RuleBook with
      io.torsio.selection.rule.CommonRules;
  provides io.torsio.selection.SelectionMethod with
      io.torsio.selection.method.ServiceFactorMethod,
      io.torsio.selection.method.Din740Method,
      io.torsio.selection.method.FactorsMethod,
      io.torsio.selection.method.GeneralMethod;
}
