package io.torsio.documents.recording.tool;

import io.torsio.documents.recording.Channel;
import io.torsio.documents.recording.Layout;
import io.torsio.documents.recording.RecordingFile;
import io.torsio.documents.recording.RecordingFormat;
import io.torsio.documents.recording.text.Lines;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Rows;
import io.torsio.documents.table.TableLimits;
import io.torsio.message.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A CODESYS trace saved as CSV: lines of "key; value", and under each variable's keys its samples
 * as "; time; value". The variables follow one another, so it takes a first pass to find them all.
 */
public final class CodesysFormat implements RecordingFormat.OfText {
  private static final Pattern FIRST_LINE = Pattern.compile("\\s*\"?\\[key]\"? *([;,\t])");
  private static final Pattern VARIABLE = Pattern.compile("[0-9]+\\.Variable");
  private static final int LONGEST_NAME = 1000;

  /** The bits of "Flags" that give the time's resolution. */
  private static final int MILLISECONDS = 0x10;

  private static final int MICROSECONDS = 0x20;

  @Override
  public Optional<Layout> layoutOf(RecordingFile file) throws IOException {
    for (String line : file.start().stream().limit(Lines.ABOVE_HEADER).toList()) {
      Matcher first = FIRST_LINE.matcher(line);
      if (first.lookingAt()) {
        return Optional.of(layout(file, first.group(1).charAt(0)));
      }
    }
    return Optional.empty();
  }

  /** Empty unless exactly one of the two bits is set. */
  private static String timeUnit(String flags) {
    int bits = flags.matches("[0-9]{1,9}") ? Integer.parseInt(flags) : 0;
    return switch (bits & (MILLISECONDS | MICROSECONDS)) {
      case MILLISECONDS -> "ms";
      case MICROSECONDS -> "µs";
      default -> "";
    };
  }

  private static boolean startsVariable(Row row) {
    return !row.text(0).isEmpty() && VARIABLE.matcher(row.text(0)).matches();
  }

  private static Layout layout(RecordingFile file, char separator) throws IOException {
    file.keep();
    Lines keys = file.lines();
    List<Channel> channels = new ArrayList<>();
    String unit = "";
    for (Row row = keys.next(separator); row != null; row = keys.next(separator)) {
      if (startsVariable(row)) {
        if (channels.size() == TableLimits.COLUMNS || row.text(1).length() > LONGEST_NAME) {
          throw InvalidInputException.of(
              file.name(), "trace.many-channels", row.number(), TableLimits.COLUMNS, LONGEST_NAME);
        }
        channels.add(Channel.ofTag(row.text(1), channels.size() + 1));
      } else if (channels.isEmpty() && row.text(0).equals("Flags")) {
        unit = timeUnit(row.text(1));
      }
    }
    Channel time = new Channel("Timestamp", unit, "Timestamp", 0);
    return new Layout(
        channels, List.of(time), new Samples(file.lines(), separator), true, used -> List.of());
  }

  /** Gives each sample as a row with its time first, and its value in its variable's column. */
  private static final class Samples implements Rows {
    private final Lines lines;
    private final char separator;
    private int column;

    Samples(Lines lines, char separator) {
      this.lines = lines;
      this.separator = separator;
    }

    @Override
    public @Nullable Row next() throws IOException {
      for (Row row = lines.next(separator); row != null; row = lines.next(separator)) {
        if (startsVariable(row)) {
          column++;
        } else if (column > 0 && row.text(0).isEmpty()) {
          String[] cells = new String[column + 1];
          Arrays.fill(cells, "");
          cells[0] = row.text(1);
          // A text may hold the separator. Joined, it is refused only if its channel is read.
          cells[column] = row.filledWidth() > 3 ? row.text(2) + "; " + row.text(3) : row.text(2);
          return new Row(row.number(), Arrays.asList(cells), null);
        } else if (column > 0 && row.text(0).matches("[-+0-9.,]+") && !lines.isUnfinished()) {
          return row.refused("trace.no-sample", row.text(0));
        }
      }
      return null;
    }
  }
}
