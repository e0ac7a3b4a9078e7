package io.torsio.contract;

import io.torsio.catalog.Catalog;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Family;
import io.torsio.catalog.Figure;
import io.torsio.codes.OrderCode;
import io.torsio.codes.OrderCodes;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Length;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes a family's codes for many bores, and finds those that are read as something else. */
final class CodeRules {
  private static final double SIXTEENTH_INCH = 25.4 / 16;

  private CodeRules() {}

  static Set<String> faults(Family family, List<Family> others) {
    List<Family> all = new ArrayList<>(others);
    all.add(family);
    OrderCodes codes = OrderCodes.of(Catalog.of(all));
    Set<String> faults = new LinkedHashSet<>();
    for (Coupling coupling : family.couplings()) {
      for (OrderCode written : codesOf(coupling)) {
        try {
          OrderCode read = codes.read(written.text());
          if (!read.coupling().equals(coupling) || !read.text().equals(written.text())) {
            String meant = written + " of size " + coupling.size().label();
            String found = read.coupling().family() + ", size " + read.coupling().size().label();
            faults.add(meant + " is read as " + read + " of " + found);
          }
        } catch (InvalidInputException e) {
          faults.add(written + " cannot be read: " + e.getMessage());
        }
      }
    }
    return faults;
  }

  /** Lists the codes to test: with pilot bores, with metric and inch bores, and their parts. */
  private static List<OrderCode> codesOf(Coupling coupling) {
    Length largest = coupling.get(Figure.MAX_BORE).orElseThrow();
    List<OrderCode> whole = new ArrayList<>();
    OrderCode.of(coupling, null, null).ifPresent(whole::add);
    for (int step = 1; step <= Math.min(largest.value(), 500); step++) {
      OrderCode.of(coupling, new Length(step), largest).ifPresent(whole::add);
      OrderCode.of(coupling, largest, new Length(step * SIXTEENTH_INCH)).ifPresent(whole::add);
    }
    List<OrderCode> codes = new ArrayList<>(whole);
    whole.forEach(code -> code.parts().forEach(part -> codes.add(part.code())));
    return codes;
  }
}
