package io.torsio.documents.recording;

import io.torsio.documents.table.Heading;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Table;
import io.torsio.i18n.QuantityReader;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Spelling;
import io.torsio.quantity.Dimension;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** A table with a time column, and a column for each channel. */
final class PlainFormat implements RecordingFormat {
  private static final Set<String> TIME_NAMES =
      Set.of(
          "t",
          "time",
          "timestamp",
          "elapsed",
          "elapsedtime",
          "seconds",
          "zeit",
          "zeitstempel",
          "tempo",
          "istante");

  @Override
  public ToIntFunction<Row> headerScore() {
    return row -> {
      int width = row.filledWidth();
      boolean names =
          IntStream.range(0, width)
              .noneMatch(column -> row.text(column).matches("[-+]?[0-9][0-9.,:eE+ -]*"));
      return width > 1 && names && timeColumn(row) >= 0 ? width : 0;
    };
  }

  @Override
  public Optional<Layout> layoutOf(String source, Table table) throws IOException {
    return timeColumn(table.header()) < 0 ? Optional.empty() : Optional.of(layout(table));
  }

  private static Layout layout(Table table) throws IOException {
    Row header = table.header();
    List<Row> sample = table.sample();
    Row units = new Row(0, List.of(), null);
    if (!sample.isEmpty()
        && Heading.isUnitRow(sample.get(0), IntStream.range(0, table.width()).boxed().toList())) {
      units = sample.get(0);
      table.next();
    }
    int time = timeColumn(header);
    String timeUnit = "";
    List<Channel> channels = new ArrayList<>();
    for (int column = 0; column < table.width(); column++) {
      // A time column that is repeated serves the channels after it.
      if (column > time
          && header.text(column).equals(header.text(time))
          && units.text(column).equals(units.text(time))) {
        time = column;
      }
      Heading heading =
          column == time
              ? asTime(header.text(column)).orElseThrow()
              : asChannel(header.text(column));
      String below = Heading.unitOf(units.text(column));
      if (QuantityReader.isUnit(heading.unit())
          && QuantityReader.isUnit(below)
          && !Spelling.fold(below).equals(Spelling.fold(heading.unit()))) {
        throw InvalidInputException.of(
            header.text(column), "batch.two-units", heading.unit(), below);
      }
      String unit = heading.unit().isEmpty() ? below : heading.unit();
      if (column == time) {
        timeUnit = unit;
      } else if (!heading.name().isEmpty()) {
        channels.add(new Channel(heading.name(), unit, header.text(column), column, time));
      }
    }
    return new Columns(channels, timeUnit);
  }

  /**
   * What is in brackets is the unit, known or not; without brackets, a known unit at the end is.
   */
  private static Heading asChannel(String cell) {
    List<Heading> readings = Heading.readingsOf(cell);
    Heading last = readings.get(readings.size() - 1);
    return last.unit().isEmpty() ? readings.get(0) : last;
  }

  /** "T [Nm]" is a torque. */
  private static Optional<Heading> asTime(String cell) {
    return Heading.readingsOf(cell).stream()
        .filter(heading -> TIME_NAMES.contains(Spelling.fold(heading.name())))
        .filter(
            heading ->
                !QuantityReader.isUnit(heading.unit())
                    || QuantityReader.isUnit(heading.unit(), Dimension.TIME))
        .findFirst();
  }

  static int timeColumn(Row row) {
    return IntStream.range(0, row.cells().size())
        .filter(column -> asTime(row.text(column)).isPresent())
        .findFirst()
        .orElse(-1);
  }

  private record Columns(List<Channel> channels, String timeUnit) implements Layout {}
}
