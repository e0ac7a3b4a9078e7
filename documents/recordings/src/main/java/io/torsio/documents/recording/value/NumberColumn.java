package io.torsio.documents.recording.value;

import io.torsio.documents.table.Row;
import io.torsio.i18n.Language;
import io.torsio.i18n.QuantityReader;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Dimension;
import io.torsio.selection.axis.Fields;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one column's numbers by the rules of a batch. Not thread-safe. */
public final class NumberColumn {
  public static final double LARGEST = 1e12;

  private static final Pattern TWO_READINGS = Pattern.compile("[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}");

  private final String source;
  private final int column;
  private final Scale scale;
  private final Language language;
  private final boolean ungrouped;
  private QuantityReader reader;
  private boolean settled;
  private @Nullable Finding doubt;

  /**
   * Starts before the first row.
   *
   * @param mark the decimal mark that the first rows show, or 0
   * @param ungrouped whether the file's writer never groups thousands
   */
  public NumberColumn(
      String source, int column, Scale scale, Language language, char mark, boolean ungrouped) {
    this.source = source;
    this.column = column;
    this.scale = scale;
    this.language = language;
    this.ungrouped = ungrouped && mark == 0;
    settled = mark != 0 || ungrouped;
    reader = QuantityReader.of("", scale.dimension(), language);
    reader = scale.unit().isEmpty() ? reader : reader.inUnit(scale.unit());
    if (settled) {
      reader = reader.inTable(mark == 0 ? '.' : mark);
    } else if (scale.dimension() == Dimension.SPEED) {
      reader = reader.groupingThousands();
      settled = true;
    } else if (scale.dimension() == Dimension.TORQUE && !scale.unit().isEmpty()) {
      reader =
          reader.plausibleBetween(
              Fields.RATED_TORQUE.plausible().min(), Fields.RATED_TORQUE.plausible().max());
    }
  }

  static boolean isAmbiguity(InvalidInputException refusal) {
    return refusal.kind() == InvalidInputException.Kind.AMBIGUOUS;
  }

  public Scale scale() {
    return scale;
  }

  /**
   * The row's number in the column's unit; NaN if it has none.
   *
   * @throws InvalidInputException if it could be two
   */
  public double number(Row row) {
    if (row.cell(column) instanceof Number number) {
      return number.doubleValue();
    }
    String text = row.text(column);
    try {
      double number = read(ungrouped ? text.replace(',', '.') : text);
      if (!settled) {
        weigh(row, text, number);
      }
      return number;
    } catch (InvalidInputException e) {
      if (isAmbiguity(e)) {
        throw InvalidInputException.of(
            source, "trace.line", row.number(), e.faults().get(0).message());
      }
      return Double.NaN;
    }
  }

  /** Points out a number that the file's other numbers did not decide. */
  public Optional<Finding> doubt() {
    return Optional.ofNullable(doubt);
  }

  private double read(String text) {
    try {
      return reader.number(text);
    } catch (InvalidInputException e) {
      if (isAmbiguity(e)) {
        throw e;
      }
      double own = reader.read(text).value();
      if (!reader.hasUnit(text)) {
        throw e;
      }
      return own / scale.size();
    }
  }

  /** A recording may start with a long rest, and show its mark only later. */
  private void weigh(Row row, String text, double number) {
    if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
      return;
    }
    Optional<Character> shown = reader.decimalMarkOf(text);
    if (shown.isPresent()) {
      reader = reader.inTable(shown.get());
      settled = true;
      doubt = shown.get() == language.decimalMark() ? null : doubt;
    } else if (doubt == null && TWO_READINGS.matcher(text).matches()) {
      doubt = Finding.of(source, "trace.mark-assumed", row.number(), text, number);
    }
  }
}
