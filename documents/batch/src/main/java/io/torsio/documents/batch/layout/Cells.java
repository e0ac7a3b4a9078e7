package io.torsio.documents.batch.layout;

import io.torsio.documents.table.Row;
import io.torsio.i18n.QuantityReader;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What can be said of a cell whatever its column. */
final class Cells {
  private static final Set<String> NOT_GIVEN =
      Set.of("-", "--", "–", "—", "n/a", "na", "n.a.", "n. a.", "k.a.", "k. a.", "n.d.", "n/d");

  private static final Pattern NUMBER =
      Pattern.compile("(?is)([-+−±~≈<>≤≥Øø⌀ ]|(ca|max|approx)\\.? )*+([.,]?[0-9½¼¾].*)");
  private static final Pattern WITH_UNIT =
      Pattern.compile("(?<![\\p{L}0-9-])[0-9]+(?:[.,][0-9]+)? ?([\\p{L}°%][^\\s,;)]*)");

  private Cells() {}

  static boolean isGiven(String text) {
    return !text.isEmpty()
        && (Character.isDigit(text.charAt(0))
            || !NOT_GIVEN.contains(text.toLowerCase(Locale.ROOT)));
  }

  /**
   * Whether it begins like a value. 1/min is a unit, and 10-12 a range before it is a power of ten.
   */
  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches()
        && (text.matches("10 ?[-–] ?[0-9]+|[0-9.,]+")
            || !QuantityReader.isUnit(text)
            || !text.matches("(?s)10?\\P{Nd}.*")
            || text.matches("(?s)10? ?[\\p{L}°%].*"));
  }

  /** Whether it has a number with a unit that some field takes. One letter could be anything. */
  static boolean hasQuantity(String text) {
    return WITH_UNIT
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .anyMatch(unit -> unit.length() > 1 && !unit.equals("in") && QuantityReader.isUnit(unit));
  }

  /** The texts that are given in a column. */
  static List<String> filled(List<Row> rows, int column) {
    return rows.stream()
        .filter(row -> row.isOwn(column))
        .map(row -> row.text(column))
        .filter(Cells::isGiven)
        .toList();
  }

  static IntStream own(Row row) {
    return ownAfter(row, -1);
  }

  static Stream<String> ownTexts(Row row) {
    return own(row).mapToObj(row::text);
  }

  static IntStream ownAfter(Row row, int column) {
    return IntStream.range(column + 1, row.cells().size()).filter(row::isOwn);
  }

  static String place(Row row, int column) {
    return Row.letters(column) + row.number();
  }
}
