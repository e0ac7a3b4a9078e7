package io.torsio.documents.table;

import io.torsio.i18n.QuantityReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One way to read a header cell as a name and a unit.
 *
 * @param unit empty if it has none; what stood in brackets is taken as one even if it is not known
 */
public record Heading(String name, String unit) {
  private static final int LONGEST = 120;
  private static final Pattern LAST_BRACKETS =
      Pattern.compile("(.*\\S)\\s*(?:\\[([^\\[\\]]*)]|\\(([^()]*)\\))[\\s*:]*");

  /**
   * The readings of {@code Peak torque [lb-in]}, {@code Drehzahl in 1/min} or {@code torque_Nm}:
   * those with a known unit, shortest name first; then the whole cell; then with whatever is in its
   * brackets.
   */
  public static List<Heading> readingsOf(String cell) {
    String text = plain(cell);
    if (text.length() > LONGEST) {
      return List.of(new Heading(text, ""));
    }
    List<Heading> readings = new ArrayList<>();
    for (int at = 1; at < text.length(); at++) {
      if (" _,/[(".indexOf(text.charAt(at)) >= 0) {
        String unit = unitOf(text.substring(" _,/".indexOf(text.charAt(at)) >= 0 ? at + 1 : at));
        if (QuantityReader.isUnit(unit)) {
          readings.add(new Heading(text.substring(0, at).strip(), unit));
        }
      }
    }
    readings.add(new Heading(text, ""));
    Matcher brackets = LAST_BRACKETS.matcher(text);
    if (brackets.matches()) {
      readings.add(
          new Heading(
              brackets.group(1),
              unitOf(brackets.group(2) == null ? brackets.group(3) : brackets.group(2))));
    }
    return readings;
  }

  /** On one line, and with ordinary brackets in place of the full-width ones of Asian text. */
  public static String plain(String cell) {
    return Row.unpadded(
        cell.replaceAll("[（〔]", "(")
            .replaceAll("[）〕]", ")")
            .replaceAll("[［【]", "[")
            .replaceAll("[］】]", "]")
            .replace('／', '/')
            .replaceAll("(?U)\\s+", " "));
  }

  /** The unit in a cell such as {@code [Nm]} or {@code in mm}; empty for a dash. */
  public static String unitOf(String cell) {
    String unit = plain(cell).replaceFirst("^[\\[(](.*)[])][*:]*$", "$1").strip();
    if (unit.startsWith("in ") && !QuantityReader.isUnit(unit)) {
      unit = unit.substring("in ".length());
    }
    return unit.matches("[-–—]*") ? "" : unit;
  }

  /**
   * Whether a row has a unit, and no number, in so many of its first columns, or is nothing but
   * dashes.
   */
  public static boolean isUnitRow(Row row, int width) {
    if (row.fault() != null) {
      return false;
    }
    boolean unit = false;
    for (int column = 0; column < width; column++) {
      String text = unitOf(row.text(column));
      // 10-12 is a range before it is a power of ten.
      if (QuantityReader.isUnit(text) && !text.matches("10 ?[-–] ?[0-9]+")) {
        unit = true;
      } else if (text.matches("[^\\p{L}]*[0-9].*")) {
        return false;
      }
    }
    return unit || row.texts().stream().allMatch(text -> unitOf(text).isEmpty());
  }
}
