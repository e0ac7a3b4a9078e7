package io.torsio.documents.batch;

import io.torsio.documents.table.Heading;
import io.torsio.documents.table.Row;
import io.torsio.message.InvalidInputException;
import io.torsio.selection.axis.Fields;
import java.util.List;

/**
 * Refuses a file that holds a second table. Axes above the header would be lost, and axes under a
 * later header would be read in the first one's columns and units.
 *
 * @param heads the header, and the row of units; either may be repeated as it is
 * @param numeric the columns that hold quantities
 */
record SecondTable(String source, ColumnNames names, List<Row> heads, List<Integer> numeric) {
  /** A title block may name a field, but has no column of peak torques. */
  void refuseAmong(List<Row> aboveHeader) {
    for (int i = 0; i + 1 < aboveHeader.size(); i++) {
      Row row = aboveHeader.get(i);
      List<Row> below = aboveHeader.subList(i + 1, aboveHeader.size());
      for (int column = 0; column < row.cells().size(); column++) {
        int here = column;
        if (isPeakTorque(row.text(column))
            && below.stream().anyMatch(next -> isNumber(next.text(here)))) {
          throw refusal(heads.get(0));
        }
      }
    }
  }

  /** For a row that could not be read as an axis. */
  void refuseIfHeader(Row row) {
    boolean heading =
        Heading.isUnitRow(row, numeric)
            || (numeric.stream().noneMatch(column -> isNumber(row.text(column)))
                && numeric.stream()
                    .anyMatch(
                        column ->
                            row.text(column).length() > 1
                                && names.match(row.text(column)).isPresent()));
    if (heading
        && heads.stream()
            .noneMatch(
                head ->
                    numeric.stream()
                        .allMatch(
                            column -> head.text(column).equalsIgnoreCase(row.text(column))))) {
      throw refusal(row);
    }
  }

  private boolean isPeakTorque(String cell) {
    return names.match(cell).filter(match -> match.field().equals(Fields.PEAK_TORQUE)).isPresent();
  }

  private static boolean isNumber(String cell) {
    return !cell.isEmpty() && Character.isDigit(cell.charAt(0));
  }

  private InvalidInputException refusal(Row row) {
    return InvalidInputException.of(source, "batch.second-table", row.number());
  }
}
