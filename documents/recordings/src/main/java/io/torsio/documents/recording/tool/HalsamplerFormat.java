package io.torsio.documents.recording.tool;

import io.torsio.documents.recording.Channel;
import io.torsio.documents.recording.Layout;
import io.torsio.documents.recording.RecordingFile;
import io.torsio.documents.recording.RecordingFormat;
import io.torsio.documents.recording.text.Lines;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Rows;
import io.torsio.message.Finding;
import io.torsio.message.Message;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What LinuxCNC's halsampler prints: a line of numbers for each sample, with no header and no time.
 * The channels are named by their columns, from 1.
 */
public final class HalsamplerFormat implements RecordingFormat.OfText {
  private static final Pattern BLANKS = Pattern.compile("[ \t]+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?([0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?|nan|inf)");

  /** It prints this line where samples were lost. */
  private static final String OVERRUN = "overrun";

  @Override
  public Optional<Layout> layoutOf(RecordingFile file) throws IOException {
    Optional<List<String>> first =
        file.start().stream()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.equals(OVERRUN) && !line.startsWith("#"))
            .findFirst()
            .map(HalsamplerFormat::cells)
            .filter(cells -> cells.stream().allMatch(NUMBER.asMatchPredicate()));
    // A table may have a number for a title.
    boolean hasWords =
        file.start().stream()
            .limit(Lines.ABOVE_HEADER)
            .anyMatch(line -> line.strip().matches("(?!overrun|nan|inf)[\\p{L}\"].*"));
    return first.isEmpty() || hasWords
        ? Optional.empty()
        : Optional.of(new Samples(file.lines(), first.get().size()).layout(file.name()));
  }

  private static List<String> cells(String line) {
    return List.of(BLANKS.split(line.strip(), -1));
  }

  private static final class Samples implements Rows {
    private final Lines lines;
    private final int width;
    private long firstOverrun;

    Samples(Lines lines, int width) {
      this.lines = lines;
      this.width = width;
    }

    Layout layout(String source) {
      return new Layout(
          IntStream.range(0, width)
              .mapToObj(column -> Channel.ofTag(Integer.toString(column + 1), column))
              .toList(),
          List.of(),
          this,
          true,
          used ->
              firstOverrun == 0
                  ? List.of()
                  : List.of(Finding.of(source, "trace.overrun", firstOverrun)));
    }

    @Override
    public @Nullable Row next() throws IOException {
      for (String line = lines.next(); line != null; line = lines.next()) {
        List<String> cells = cells(line);
        if (cells.equals(List.of(OVERRUN))) {
          firstOverrun = firstOverrun == 0 ? lines.number() : firstOverrun;
        } else if (!cells.get(0).startsWith("#")) {
          boolean fits = cells.size() == width || (cells.size() < width && lines.isUnfinished());
          return lines.row(cells, fits ? null : Message.of("trace.uneven", cells.size(), width));
        }
      }
      return null;
    }
  }
}
