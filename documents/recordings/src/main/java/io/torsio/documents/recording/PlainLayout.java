package io.torsio.documents.recording;

import io.torsio.documents.recording.value.ChannelUnit;
import io.torsio.documents.recording.value.Stamps;
import io.torsio.documents.table.Grid;
import io.torsio.documents.table.Heading;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Rows;
import io.torsio.i18n.Texts;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Spelling;
import io.torsio.quantity.Dimension;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a plain table's channels, times and units from its header and any row of units. */
public final class PlainLayout {
  private static final Set<String> TIME_NAMES =
      Set.copyOf(Texts.inAllLanguages("trace.words.time"));
  private static final Set<String> DATE_NAMES =
      Set.copyOf(Texts.inAllLanguages("trace.words.date"));
  private static final String TENTHS = "0[.,]0*1";
  private static final Pattern NAME_WITH_SCALE = Pattern.compile("(.*\\S)[ _](" + TENTHS + ")");

  private PlainLayout() {}

  public static Layout of(Row header, int width, Rows source) throws IOException {
    Grid rows = Grid.of(source);
    Row units =
        startsWithUnits(rows.sample(), width) ? Objects.requireNonNull(rows.next()) : Row.EMPTY;
    List<Channel> channels = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      if (!header.text(column).isEmpty() && !(header.cell(column) instanceof Number)) {
        channels.add(channel(header.text(column), Heading.unitOf(units.text(column)), column));
      }
    }
    List<Channel> named = channels.stream().filter(PlainLayout::isNamedAsTime).toList();
    List<Channel> times =
        named.isEmpty() ? channels.stream().filter(PlainLayout::mayBeTime).toList() : named;
    // Of several that only may be the time, the others are channels.
    channels.removeAll(named.isEmpty() && times.size() > 1 ? List.of() : times);
    return Layout.of(channels, times, withDates(rows, channels, times));
  }

  static boolean hasTime(Row header) {
    return channels(header).anyMatch(PlainLayout::mayBeTime);
  }

  public static boolean namesTime(Row header) {
    return channels(header).anyMatch(PlainLayout::hasTimeName);
  }

  private static Stream<Channel> channels(Row header) {
    return IntStream.range(0, header.cells().size())
        .mapToObj(column -> channel(header.text(column), "", column));
  }

  /** "0.1 %" is a unit, unless the cell under it has a unit too. */
  private static boolean startsWithUnits(List<Row> sample, int width) {
    if (sample.isEmpty()) {
      return false;
    }
    Row first = sample.get(0);
    Row second = sample.get(Math.min(1, sample.size() - 1));
    List<String> unscaled =
        IntStream.range(0, first.cells().size())
            .mapToObj(
                column ->
                    second.text(column).matches(".*[\\p{L}%]")
                        ? first.text(column)
                        : first.text(column).replaceFirst(TENTHS + " ?(?=[%\\p{L}&&[^eE]])", ""))
            .toList();
    return Heading.isUnitRow(new Row(first.number(), unscaled, null), width);
  }

  private static Channel channel(String cell, String below, int column) {
    Heading heading = heading(cell);
    if (ChannelUnit.isKnown(heading.unit())
        && ChannelUnit.isKnown(below)
        && !Spelling.fold(below).equals(Spelling.fold(heading.unit()))) {
      throw InvalidInputException.of(cell, "batch.two-units", heading.unit(), below);
    }
    return new Channel(
        heading.name(), heading.unit().isEmpty() ? below : heading.unit(), cell, column);
  }

  /**
   * What is in brackets is the unit, known or not; without brackets, a known unit at the end is.
   */
  private static Heading heading(String cell) {
    List<Heading> readings = Heading.readingsOf(cell);
    Heading last = readings.get(readings.size() - 1);
    // What stands in the brackets of "effort[1]" is an index.
    if (last.unit().matches("[0-9][0-9, ]*")) {
      return new Heading(Heading.plain(cell), "");
    }
    Heading heading =
        readings.stream()
            .filter(each -> TIME_NAMES.contains(Spelling.fold(each.name())))
            // The slash of "t / ms" is no part of the unit.
            .min(Comparator.comparing(each -> each.unit().startsWith("/")))
            .orElse(last.unit().isEmpty() ? readings.get(0) : last);
    Matcher scaled = NAME_WITH_SCALE.matcher(heading.name());
    return scaled.matches() && !heading.unit().isEmpty()
        ? new Heading(scaled.group(1), scaled.group(2) + " " + heading.unit())
        : heading;
  }

  /** "T [Nm]" is a torque, and a bare "T" may be that or a temperature. */
  private static boolean isNamedAsTime(Channel channel) {
    return hasTimeName(channel) && (!channel.name().equals("T") || hasTimeUnit(channel));
  }

  private static boolean mayBeTime(Channel channel) {
    // The "min" of "Torque min" is no unit.
    return hasTimeName(channel)
        || (hasTimeUnit(channel) && !channel.heading().endsWith(channel.unit()));
  }

  private static boolean hasTimeName(Channel channel) {
    return TIME_NAMES.contains(Spelling.fold(channel.name()))
        && (!ChannelUnit.isKnown(channel.unit()) || hasTimeUnit(channel));
  }

  private static boolean hasTimeUnit(Channel channel) {
    return ChannelUnit.of(channel.unit()).measures(Dimension.TIME);
  }

  /** A column of dates belongs to the times of day next to it. */
  private static Rows withDates(Grid rows, List<Channel> channels, List<Channel> times) {
    Row first = rows.sample().stream().findFirst().orElse(Row.EMPTY);
    for (Channel date : channels) {
      for (Channel time : times) {
        String ofDay = first.text(time.column());
        if (DATE_NAMES.contains(Spelling.fold(date.name()))
            && Math.abs(date.column() - time.column()) == 1
            && Stamps.isStamp(first.text(date.column()) + " " + ofDay)
            && !Stamps.hasTwoParts(ofDay)) {
          return () -> {
            Row row = rows.next();
            return row == null ? null : Stamps.withDate(row, date.column(), time.column());
          };
        }
      }
    }
    return rows::next;
  }
}
