package io.torsio.documents.recording;

import io.torsio.documents.recording.value.DecimalMarks;
import io.torsio.documents.recording.value.NumberColumn;
import io.torsio.documents.recording.value.Scale;
import io.torsio.documents.recording.value.Stamps;
import io.torsio.documents.table.Row;
import io.torsio.i18n.Language;
import io.torsio.quantity.Dimension;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses a channel's time column, by the first rows. */
record TimeColumns(List<Channel> all, List<Row> sample, DecimalMarks marks) {
  /**
   * The columns that could serve the channel. Those that head its own group come first, and of a
   * heading that is repeated only that one.
   */
  List<Channel> serving(Channel channel) {
    int group = 0;
    for (int i = 1; i < all.size() && all.get(i).column() < channel.column(); i++) {
      group = all.get(i).column() == all.get(i - 1).column() + 1 ? group : i;
    }
    List<Channel> ordered = new ArrayList<>(all);
    Collections.rotate(ordered, -group);
    Set<List<String>> seen = new HashSet<>();
    ordered.removeIf(
        time -> time.equals(channel) || !seen.add(List.of(time.heading(), time.unit())));
    return ordered;
  }

  /** The first of those that tell the most samples apart, with a known unit if there is one. */
  Optional<Channel> finest(Channel channel) {
    return serving(channel).stream()
        .min(
            Comparator.comparingInt((Channel time) -> repeats(time, channel))
                .thenComparing(time -> time.unit().isEmpty() && !holdsStamps(time)));
  }

  boolean holdsStamps(Channel time) {
    return first(time).contains(":");
  }

  /** Empty if the column has no cell. */
  String first(Channel time) {
    return cells(time).findFirst().orElse("");
  }

  /** Whether all could be hours and minutes as well as minutes and seconds. */
  boolean hasTwoParts(Channel time) {
    return cells(time).allMatch(Stamps::hasTwoParts);
  }

  /** Some programs leave out seconds that are 0, so {@code 10:00} beside 10:00:01 is an hour. */
  boolean startsWithHours(Channel time) {
    return cells(time).limit(2).anyMatch(text -> text.indexOf(':') != text.lastIndexOf(':'));
  }

  private Stream<String> cells(Channel time) {
    return sample.stream().map(row -> row.text(time.column())).filter(text -> !text.isEmpty());
  }

  /** A column that cannot be read, or runs backwards, is worse than any that can. */
  private int repeats(Channel time, Channel channel) {
    Stamps stamps = holdsStamps(time) ? new Stamps(startsWithHours(time)) : null;
    Scale plain = new Scale(Dimension.TIME, 1, "");
    NumberColumn numbers =
        new NumberColumn("", time.column(), plain, Language.ENGLISH, marks.of(time.column()), true);
    int repeats = 0;
    double last = Double.NEGATIVE_INFINITY;
    for (Row row : sample) {
      if (!row.text(channel.column()).isEmpty()) {
        double next =
            stamps == null ? numbers.number(row) : stamps.seconds(row.text(time.column()));
        if (Double.isNaN(next) || next < last) {
          return Integer.MAX_VALUE;
        }
        repeats += next == last ? 1 : 0;
        last = next;
      }
    }
    return repeats;
  }
}
