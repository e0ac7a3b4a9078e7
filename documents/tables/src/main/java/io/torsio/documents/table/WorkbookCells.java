package io.torsio.documents.table;

import io.torsio.i18n.QuantityReader;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/**
 * Gives a workbook's cell the value that its author sees. A number formatted as a date is a date,
 * which no field accepts, and a number whose format shows a unit has that unit.
 */
final class WorkbookCells {
  private static final String DATE = "date";
  private static final String PERCENT = "percent";
  private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)");

  /** What each number format adds to a number: nothing, a unit, or being a date or a percentage. */
  private final Map<String, String> meanings = new HashMap<>();

  Object valueOf(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return number(cell, number);
    }
    if (value != null) {
      return value instanceof Boolean ? value : value.toString();
    }
    String raw = cell.getRawValue() == null ? "" : cell.getRawValue();
    // An empty result and no result look alike here; only a formula with "" in it can give the
    // first.
    boolean unsaved =
        cell.getType() == CellType.FORMULA
            && raw.isEmpty()
            && (cell.getRawValue() == null || !cell.getFormula().contains("\"\""));
    return unsaved ? new Row.UnsavedFormula(cell.getFormula()) : raw;
  }

  private Object number(Cell cell, BigDecimal number) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    boolean builtInDate = id != null && ((id >= 14 && id <= 22) || (id >= 45 && id <= 47));
    boolean builtInPercent = id != null && (id == 9 || id == 10);
    String meaning =
        builtInDate
            ? DATE
            : builtInPercent
                ? PERCENT
                : format == null ? "" : meanings.computeIfAbsent(format, WorkbookCells::meaningOf);
    if (meaning.equals(DATE)) {
      LocalDateTime date = cell.asDate();
      if (number.doubleValue() < 1) {
        return date.toLocalTime().toString();
      }
      return date.toLocalTime().equals(LocalTime.MIDNIGHT)
          ? date.toLocalDate().toString()
          : date.toString();
    }
    if (meaning.isEmpty()) {
      return number.doubleValue();
    }
    // Three decimals could be taken for a group of thousands.
    boolean percent = meaning.equals(PERCENT);
    BigDecimal plain =
        BigDecimal.valueOf(number.doubleValue())
            .movePointRight(percent ? 2 : 0)
            .stripTrailingZeros();
    return (plain.scale() == 3 ? plain.setScale(4) : plain).toPlainString()
        + " "
        + (percent ? "%" : meaning);
  }

  private static String meaningOf(String format) {
    String first = format.split(";", -1)[0];
    StringBuilder shown = new StringBuilder();
    Matcher literal = LITERAL.matcher(first);
    while (literal.find()) {
      shown.append(literal.group(1) == null ? literal.group(2) : literal.group(1));
    }
    if (literal.replaceAll("").replaceAll("\\[[^]]*]", "").matches("(?i)(?!general).*[dyhs].*")) {
      return DATE;
    }
    if (literal.replaceAll("").contains("%")) {
      return PERCENT;
    }
    String unit = Row.unpadded(shown.toString());
    return QuantityReader.isUnit(unit) ? unit : "";
  }
}
