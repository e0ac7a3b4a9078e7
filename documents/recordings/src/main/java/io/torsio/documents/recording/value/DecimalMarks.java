package io.torsio.documents.recording.value;

import io.torsio.documents.table.Row;
import io.torsio.i18n.Language;
import io.torsio.i18n.QuantityReader;
import io.torsio.quantity.Dimension;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the decimal mark that a recording's first rows show. */
public final class DecimalMarks {
  private static final QuantityReader PLAIN =
      QuantityReader.of("", Dimension.FACTOR, Language.ENGLISH);
  private static final QuantityReader SPEEDS = PLAIN.groupingThousands();

  /** Read as thousands, this is still a speed that a coupling could have. */
  private static final Pattern GROUPED_SPEED = Pattern.compile("[-+−]?[1-9][0-9]?[.,][0-9]{3}");

  private final List<Row> sample;
  private final char ofTable;

  /**
   * Looks at the times, and then at all columns.
   *
   * @param speeds their {@code 1.500} groups thousands, if no number shows a mark for certain
   */
  public DecimalMarks(List<Row> sample, int[] times, int[] speeds) {
    this.sample = sample;
    int width = sample.stream().mapToInt(Row::filledWidth).max().orElse(0);
    Set<Character> marks = shown(cells(times), PLAIN);
    if (marks.size() != 1) {
      marks = shown(cells(IntStream.range(0, width).toArray()), PLAIN);
    }
    if (marks.isEmpty()) {
      marks = shown(cells(speeds).filter(GROUPED_SPEED.asMatchPredicate()), SPEEDS);
    }
    ofTable = only(marks);
  }

  /** The one that this column shows, else the one of the whole table, else 0. */
  public char of(int column) {
    char own = only(shown(cells(column), PLAIN));
    return own == 0 ? ofTable : own;
  }

  private Stream<String> cells(int... columns) {
    return sample.stream()
        .flatMap(row -> IntStream.of(columns).mapToObj(row::cell))
        .filter(String.class::isInstance)
        .map(cell -> Row.unpadded((String) cell));
  }

  private static Set<Character> shown(Stream<String> cells, QuantityReader reader) {
    return cells.flatMap(cell -> reader.decimalMarkOf(cell).stream()).collect(Collectors.toSet());
  }

  private static char only(Set<Character> marks) {
    return marks.size() == 1 ? marks.iterator().next() : '\0';
  }
}
