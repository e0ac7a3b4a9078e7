package io.torsio.distribution.fuzz;

import io.torsio.codes.OrderCode;
import io.torsio.codes.OrderCodes;
import io.torsio.documents.batch.heading.HeaderCell;
import io.torsio.documents.batch.heading.Headings;
import io.torsio.documents.batch.heading.Meaning;
import io.torsio.motors.Motors;
import io.torsio.services.view.catalog.OrderCodeView;
import io.torsio.services.view.drive.MotorView;
import io.torsio.services.view.drive.MotorsView;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The readers of short texts: order codes, motors' type numbers and a column's heading. */
final class NameFuzz {
  private static final OrderCodes CODES = OrderCodes.of(Product.TORSIO.wholeCatalog());
  private static final Motors MOTORS = Motors.bundled();
  private static final Headings HEADINGS = Headings.of(Product.TORSIO.fields());

  private NameFuzz() {}

  /** A code reads back as itself. */
  static boolean orderCode(byte[] input) throws IOException {
    List<OrderCode> read = new ArrayList<>();
    Product.answers(() -> read.add(CODES.read(Product.text(input))));
    for (OrderCode code : read) {
      Product.require(
          CODES.read(code.text()).text().equals(code.text()), "It reads back otherwise");
      Product.write(OrderCodeView.of(code, Product.TEXTS));
    }
    return !read.isEmpty();
  }

  static boolean motorNumber(byte[] input) throws IOException {
    String number = Product.text(input);
    if (Product.isOneIn(10, input)) {
      Product.write(MotorsView.of(MOTORS.search(number).stream().limit(3).toList(), Product.TEXTS));
    }
    return Product.answers(() -> Product.write(MotorView.of(MOTORS.read(number), Product.TEXTS)));
  }

  /**
   * Each line is a cell. A tilde before it shares it with other columns, a caret makes it a unit.
   */
  static boolean heading(byte[] input) {
    List<HeaderCell> cells =
        Product.text(input)
            .lines()
            .limit(4)
            .map(
                line ->
                    new HeaderCell(
                        line.replaceFirst("^[~^]", ""), line.startsWith("~"), line.startsWith("^")))
            .toList();
    Optional<Meaning> meaning = HEADINGS.read(cells);
    if (meaning.isEmpty() && !cells.isEmpty()) {
      // What a list asks of a column that it does not know.
      String cell = cells.get(0).text();
      HEADINGS.nearest(cell);
      HEADINGS.isQuantity(cell);
      Headings.unitsIn(cells);
    }
    return meaning.isPresent();
  }
}
