package io.torsio.documents.table.workbook;

import io.torsio.documents.table.Row;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows a formula that sums up other rows of its own column, as a row of totals has. */
final class Sums {
  private static final Pattern OVER_A_COLUMN =
      Pattern.compile(
          "(?i)\\b(SUM|MAX|MIN|AVERAGE|COUNTA?|SUBTOTAL)\\((?:[0-9]+[,;] *)?(?:\\[?\\.?\\$?([A-Z]{1,3})\\$?([0-9]+):\\.?\\$?\\2\\$?([0-9]+)|\\w*\\[[^.@\\[])");

  private Sums() {}

  static boolean in(String formula, int column) {
    Matcher range = OVER_A_COLUMN.matcher(formula);
    // Without a range it names a column of a table, as a table's own row of totals does.
    return range.find()
        && (range.group(2) == null
            ? range.group(1).equalsIgnoreCase("SUBTOTAL")
            : range.group(2).equalsIgnoreCase(Row.letters(column)) && !formula.contains("!"));
  }
}
