package io.torsio.documents.recording.tool;

import io.torsio.documents.recording.Channel;
import io.torsio.documents.recording.Layout;
import io.torsio.documents.recording.RecordingFormat;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A trace of Siemens TIA Portal saved as CSV. Its header is "Sample", then the time with its unit
 * and start as in "X(ms) [01.03.2026 10:00:00 250 UTC]", then the tags.
 */
public final class TiaFormat implements RecordingFormat.OfTable {
  private static final Pattern TIME = Pattern.compile("X ?\\(([^()]*)\\)( ?\\[[^\\[\\]]*])?");

  @Override
  public ToIntFunction<Row> headerScore() {
    return row -> isHeader(row) ? row.filledWidth() + 1 : 0;
  }

  @Override
  public Optional<Layout> layoutOf(String source, Table table) {
    Row header = table.header();
    if (!isHeader(header)) {
      return Optional.empty();
    }
    List<Channel> channels = new ArrayList<>();
    List<Channel> times = new ArrayList<>();
    for (int column = 1; column < header.filledWidth(); column++) {
      Matcher time = TIME.matcher(header.text(column));
      if (time.matches() && (column == 1 || time.group(2) != null)) {
        times.add(new Channel("X", time.group(1), header.text(column), column));
      } else if (!header.text(column).isEmpty()) {
        channels.add(Channel.ofTag(header.text(column), column));
      }
    }
    return Optional.of(Layout.of(channels, times, table::next));
  }

  private static boolean isHeader(Row row) {
    return row.text(0).equalsIgnoreCase("Sample") && TIME.matcher(row.text(1)).matches();
  }
}
