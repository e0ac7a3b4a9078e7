package io.torsio.documents.recording.tool;

import io.torsio.documents.recording.Channel;
import io.torsio.documents.recording.Layout;
import io.torsio.documents.recording.RecordingFile;
import io.torsio.documents.recording.RecordingFormat;
import io.torsio.documents.recording.text.Lines;
import io.torsio.documents.recording.value.Stamps;
import io.torsio.documents.table.Row;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A trend of Studio 5000 or RSLogix 5000 saved as CSV: settings, then "Header:,Date,Time" with the
 * tags, then lines such as "Data,2026/03/01,10:00:00;250" with their values.
 */
public final class RockwellFormat implements RecordingFormat.OfText {
  private static final Pattern HEADER = Pattern.compile("\\s*(?:Header:|\"Header:\") *([,;\t])");
  private static final int DATE = 1;
  private static final int TIME = 2;

  @Override
  public Optional<Layout> layoutOf(RecordingFile file) throws IOException {
    for (int line = 0; line < file.start().size(); line++) {
      Matcher header = HEADER.matcher(file.start().get(line));
      if (header.lookingAt() && file.start().get(line).contains("Date")) {
        return layout(file.lines(), header.group(1).charAt(0), line + 1);
      }
    }
    return Optional.empty();
  }

  private static Optional<Layout> layout(Lines lines, char separator, int headerLine)
      throws IOException {
    Row row = lines.next(separator);
    while (row != null && row.number() < headerLine) {
      row = lines.next(separator);
    }
    Row header = Objects.requireNonNull(row);
    int width = header.filledWidth();
    return Optional.of(
        Layout.of(
            IntStream.range(TIME + 1, width)
                .mapToObj(column -> Channel.ofTag(header.text(column), column))
                .toList(),
            List.of(Channel.ofTag(header.text(TIME), TIME)),
            () -> {
              Row next = lines.next(separator);
              return next == null ? null : sample(next, width, lines.isUnfinished());
            }));
  }

  private static Row sample(Row row, int width, boolean unfinished) {
    if (!row.text(0).equals("Data") && !(unfinished && row.cells().size() == 1)) {
      return row.refused("trace.no-sample", row.text(0));
    }
    return row.filledWidth() > width
        ? row.refused("table.too-many-cells", row.filledWidth(), width)
        : Stamps.withDate(row, DATE, TIME);
  }
}
