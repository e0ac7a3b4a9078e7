package io.torsio.documents.recording.tool;

import io.torsio.documents.recording.Channel;
import io.torsio.documents.recording.Layout;
import io.torsio.documents.recording.RecordingFile;
import io.torsio.documents.recording.RecordingFormat;
import io.torsio.documents.recording.text.Lines;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Rows;
import io.torsio.message.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A log of LinuxCNC's halscope: the time between samples in its first line, then the channels'
 * names, then a line for each sample.
 */
public final class HalscopeFormat implements RecordingFormat.OfText {
  private static final Pattern PERIOD =
      Pattern.compile("[\"# ]*Sampling period is ([0-9]{1,12}) ?ns[\\s\";,]*");

  @Override
  public Optional<Layout> layoutOf(RecordingFile file) throws IOException {
    List<String> start = file.start().stream().filter(line -> !line.isBlank()).limit(2).toList();
    Matcher period = PERIOD.matcher(start.size() < 2 ? "" : start.get(0));
    if (!period.matches()) {
      return Optional.empty();
    }
    char separator = start.get(1).contains("\t") ? '\t' : start.get(1).contains(",") ? ',' : ';';
    Lines lines = file.lines();
    lines.next();
    List<String> names = Objects.requireNonNullElse(lines.next(separator), Row.EMPTY).texts();
    List<Channel> channels =
        IntStream.range(0, names.size())
            .mapToObj(at -> Channel.ofTag(names.get(at), at + 1))
            .toList();
    Rows samples = new Samples(lines, separator, names.size(), Double.parseDouble(period.group(1)));
    return Optional.of(
        new Layout(
            channels,
            List.of(new Channel("Sampling period", "ns", "Sampling period", 0)),
            samples,
            true,
            used -> List.of()));
  }

  /** Puts each sample's time before its values. */
  private static final class Samples implements Rows {
    private final Lines lines;
    private final char separator;
    private final int width;
    private final double period;
    private long count;

    Samples(Lines lines, char separator, int width, double period) {
      this.lines = lines;
      this.separator = separator;
      this.width = width;
      this.period = period;
    }

    @Override
    public @Nullable Row next() throws IOException {
      Row row = lines.next(separator);
      if (row == null) {
        return null;
      }
      List<Object> cells = new ArrayList<>(row.cells());
      cells.add(0, period * count++);
      return new Row(
          row.number(),
          cells,
          row.filledWidth() > width ? Message.of("trace.uneven", row.filledWidth(), width) : null);
    }
  }
}
