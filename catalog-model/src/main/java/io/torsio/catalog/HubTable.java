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
    int at = firstNotBelow(bore);
    if (at < rows.size() && rows.get(at).isFor(bore)) {
      return Optional.of(rows.get(at).torque);
    }
    return at == 0 || at == rows.size()
        ? Optional.empty()
        : Optional.of(between(rows.get(at - 1), rows.get(at), bore));
  }

  public boolean lists(Length bore) {
    int at = firstNotBelow(bore);
    return at < rows.size() && rows.get(at).isFor(bore);
  }

  private int firstNotBelow(Length bore) {
    int from = 0;
    int to = rows.size();
    while (from < to) {
      int middle = (from + to) / 2;
      if (Tolerance.below(rows.get(middle).bore.value(), bore.value())) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  private static Torque between(Row from, Row to, Length bore) {
    double share = (bore.value() - from.bore.value()) / (to.bore.value() - from.bore.value());
    return new Torque(from.torque.value() + share * (to.torque.value() - from.torque.value()));
  }

  /** A listed bore and its torque. */
  public record Row(Length bore, Torque torque) {
    private boolean isFor(Length other) {
      return Tolerance.equal(bore.value(), other.value());
    }
  }
}
