package io.torsio.catalog;

import io.torsio.quantity.Length;
import io.torsio.quantity.Tolerance;
import io.torsio.quantity.Torque;
import java.util.List;
import java.util.Optional;

/**
 * The torque that a clamping hub carries without slipping, by bore.
 *
 * @param rows by rising bore; none where the maker prints no such table
 */
public record HubTable(List<Row> rows) {
  public HubTable {
    rows = List.copyOf(rows);
  }

  /** The listed torque, or the straight line between two listed bores; empty outside the table. */
  public Optional<Torque> torqueAt(Length bore) {
    Row smaller = null;
    for (Row row : rows) {
      if (Tolerance.equal(row.bore.value(), bore.value())) {
        return Optional.of(row.torque);
      }
      if (row.bore.value() > bore.value()) {
        return smaller == null ? Optional.empty() : Optional.of(between(smaller, row, bore));
      }
      smaller = row;
    }
    return Optional.empty();
  }

  public boolean lists(Length bore) {
    for (Row row : rows) {
      if (Tolerance.equal(row.bore.value(), bore.value())) {
        return true;
      }
    }
    return false;
  }

  private static Torque between(Row from, Row to, Length bore) {
    double share = (bore.value() - from.bore.value()) / (to.bore.value() - from.bore.value());
    return new Torque(from.torque.value() + share * (to.torque.value() - from.torque.value()));
  }

  /** A listed bore and its torque. */
  public record Row(Length bore, Torque torque) {}
}
