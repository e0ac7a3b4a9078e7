package io.torsio.catalog.file;

import io.torsio.catalog.Figure;
import io.torsio.catalog.HubTable;
import io.torsio.catalog.Size;
import io.torsio.quantity.Length;
import io.torsio.quantity.Torque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a size's {@code hubTorques}. "full" stands for T_KN, for one bore or in place of the table.
 */
final class HubFormat {
  private static final int MOST_BORES = 200;
  private static final String FULL = "full";

  private HubFormat() {}

  /** Bores are checked against the size's range of bores only if {@code hasRange} is true. */
  static void read(Node table, Size figures, boolean hasRange, Size.Builder size) {
    if (table.is(FULL)) {
      size.hubsHoldRating(true);
      return;
    }
    List<HubTable.Row> rows = new ArrayList<>();
    double previous = 0;
    for (Node row : table.entries(0, MOST_BORES)) {
      if (!row.expectObject()) {
        continue;
      }
      Double bore = row.get("bore").required().positive();
      Torque torque = torque(row.get("torque").required(), figures);
      row.get("asPrinted").yes();
      row.refuseOtherKeys();
      if (bore == null) {
        continue;
      }
      if (bore <= previous) {
        row.get("bore").fault("family.not-rising", bore, previous);
      }
      if (hasRange && !figures.takesBore(new Length(bore))) {
        row.get("bore").fault("family.hub-bore-outside", bore);
      }
      previous = bore;
      if (torque != null) {
        rows.add(new HubTable.Row(new Length(bore), torque));
      }
    }
    size.hubTable(new HubTable(rows));
  }

  /** Whether the row of a table that was read without fault has a number that may be mistyped. */
  static boolean isOpenToDoubt(Node table, int row) {
    Node entry = table.entries(0, MOST_BORES).get(row);
    return !entry.peek("torque").is(FULL) && !entry.peek("asPrinted").yes();
  }

  private static @Nullable Torque torque(Node node, Size figures) {
    if (node.is(FULL)) {
      return figures.get(Figure.NOMINAL_TORQUE).orElse(null);
    }
    Double torque = node.positive();
    return torque == null ? null : new Torque(torque);
  }
}
