package io.torsio.documents.table.text;

import io.torsio.documents.table.Grid;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Rows;
import io.torsio.documents.table.TableLimits;
import io.torsio.message.InvalidInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds a text's separator by the shape of its rows: the one that leaves the most whole values
 * under a header.
 */
final class Separators {
  private static final List<Character> USUAL = List.of(',', ';', '\t', '|');
  private static final List<Character> RARE = List.of(' ', ':');
  private static final Pattern STATED = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[^\r\n]*");
  private static final Pattern VALUE =
      Pattern.compile(
          "[-+±Øø]?[0-9]++([.,][0-9]++){0,2}([eE][-+]?[0-9]++)?( ?[^0-9,;:|\t]{1,10})?");

  /**
   * The first rows under one separator.
   *
   * @param header the cells of the widest row that has no value
   * @param fitting the values in rows that are no wider. A single column of decimal commas has none
   *     under a comma
   */
  private record Shape(char separator, int header, long fitting, long values) {}

  private Separators() {}

  /** A first line that states the separator is taken off the text. */
  static char of(String start, BufferedReader text) throws IOException {
    Matcher stated = STATED.matcher(start);
    if (stated.lookingAt()) {
      // The line's end stays, so that rows keep their numbers.
      text.skip(stated.end());
      return stated.group(1).charAt(0);
    }
    // A header with too many columns is unreadable under its own separator, which then names that
    // cause.
    String first = start.lines().findFirst().orElse("");
    for (char separator : USUAL) {
      if (first.chars().filter(c -> c == separator).count() >= TableLimits.COLUMNS) {
        return separator;
      }
    }
    Shape usual = best(USUAL, start);
    if (usual.header > 1 && usual.fitting > 0) {
      return usual.separator;
    }
    // Blanks and colons stand inside names too, so they count only where nothing else parts the
    // rows.
    Shape rare = best(RARE, start);
    return rare.fitting > usual.values ? rare.separator : usual.separator;
  }

  private static Shape best(List<Character> separators, String start) throws IOException {
    List<Shape> shapes = new ArrayList<>();
    for (char separator : separators) {
      shapes.add(shape(separator, firstRows(separator, start)));
    }
    return Collections.max(
        shapes,
        Comparator.comparingLong(Shape::fitting)
            .thenComparingLong(Shape::values)
            .thenComparingInt(Shape::header));
  }

  private static Shape shape(char separator, List<Row> rows) {
    long[] values =
        rows.stream()
            .mapToLong(row -> row.texts().stream().filter(VALUE.asMatchPredicate()).count())
            .toArray();
    int header =
        IntStream.range(0, values.length)
            .filter(i -> values[i] == 0)
            .map(i -> rows.get(i).cells().size())
            .max()
            .orElse(0);
    long fitting =
        IntStream.range(0, values.length)
            .filter(i -> header == 0 || rows.get(i).filledWidth() <= header)
            .mapToLong(i -> values[i])
            .sum();
    return new Shape(separator, header, fitting, Arrays.stream(values).sum());
  }

  /** They end where the wrong separator or the cut-off start makes them unreadable. */
  private static List<Row> firstRows(char separator, String start) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (Rows text = new TextRows("", new StringReader(start), separator, start)) {
      for (Row row = text.next();
          row != null && rows.size() < 2 * Grid.ROWS_ABOVE_HEADER;
          row = text.next()) {
        rows.add(row);
      }
      return rows;
    } catch (InvalidInputException e) {
      return rows;
    }
  }
}
