package io.torsio.documents.batch.layout;

import io.torsio.documents.batch.heading.Lexicon;
import io.torsio.documents.table.Row;
import io.torsio.message.Spelling;
import io.torsio.selection.axis.Fields;
import io.torsio.services.input.FieldReader;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells a row that sums up others by its formula, its name and its numbers. Immutable. */
final class Totals {
  private static final double ROUNDING = 0.005;

  private final Set<String> totals;
  private final Set<String> extremes;
  private final int[] shafts;
  private final int peak;
  private final Set<Long> sums = new HashSet<>();
  private final Set<Long> maxima = new HashSet<>();

  /** Numbers are compared only among the first rows. */
  Totals(List<Column> columns, List<Row> sample, Lexicon lexicon) {
    totals = lexicon.list("heading.total");
    extremes = lexicon.list("heading.extreme");
    shafts =
        Column.where(columns, each -> each.is(Fields.MOTOR_SHAFT) || each.is(Fields.LOAD_SHAFT))
            .toArray();
    peak = Column.placeOf(columns, Fields.PEAK_TORQUE);
    FieldReader reader = peak < 0 ? null : columns.get(peak).reader();
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    DoubleSummaryStatistics section = new DoubleSummaryStatistics();
    for (Row row : sample) {
      double value =
          reader == null ? Double.NaN : reader.bareNumber(row.text(peak)).orElse(Double.NaN);
      for (DoubleSummaryStatistics above : List.of(all, section)) {
        if (above.getCount() > 1 && Math.abs(above.getSum() / value - 1) < ROUNDING) {
          sums.add(row.number());
        }
        if (above.getCount() > 1 && above.getMax() == value) {
          maxima.add(row.number());
        }
      }
      if (Double.isNaN(value) || holds(row, row.isOwn(0) ? 0 : peak)) {
        section = new DoubleSummaryStatistics();
      } else {
        all.accept(value);
        section.accept(value);
      }
    }
  }

  /**
   * "Total" is one by its name alone. "Total lift" and a row with no name are axes, unless they
   * lack their shafts or their peak follows from those above.
   *
   * @param first its first filled cell
   */
  boolean holds(Row row, int first) {
    String name = row.text(first);
    boolean noShafts =
        shafts.length > 0 && !row.isOwn(shafts[0]) && !row.isOwn(shafts[shafts.length - 1]);
    if (row.marks().sums() || name.equals("Σ")) {
      return true;
    }
    if (!Character.isLetter(name.charAt(0))) {
      return first > 0 && noShafts && sums.contains(row.number());
    }
    // Most rows are whole axes, which their first word shows.
    String start = Spelling.fold(Lexicon.firstToken(name));
    if (!noShafts
        && !sums.contains(row.number())
        && !totals.contains(start)
        && !extremes.contains(start)) {
      return false;
    }
    List<String> words = Lexicon.wordsOf(name);
    return words.stream().allMatch(word -> totals.contains(word) || extremes.contains(word))
        || (words.stream().anyMatch(totals::contains)
            && (noShafts
                || sums.contains(row.number())
                || (totals.contains(words.get(0))
                    && (maxima.contains(row.number()) || (peak >= 0 && !row.isOwn(peak))))));
  }

  /**
   * Whether a row that is no axis by its name, such as "All axes", gives values and does not sum
   * them up.
   */
  boolean givesValues(Row row, int first) {
    return !row.marks().sums()
        && peak >= 0
        && !row.isOwn(peak)
        && Lexicon.wordsOf(row.text(first)).stream().noneMatch(totals::contains);
  }
}
