package io.torsio.documents.recording.tool;

import io.torsio.documents.recording.Channel;
import io.torsio.documents.recording.Layout;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Rows;
import io.torsio.documents.table.Table;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a TwinCAT Scope export: groups of a time column, in ms, and the channels that
 * share it. A group may end before the others.
 *
 * <p>The exporter quotes nothing, so a separator within a name or unit shifts the cells after it.
 * Such a row is put right where that is certain, and else not used.
 */
final class ScopeExport implements Rows {
  /** This word heads each time column, and the file's first line. */
  static final String NAME = "Name";

  /** An export with full time stamps counts 100 ns since 1601; no time in ms is this large. */
  private static final String TICKS = "[0-9]{17,}";

  private final String source;
  private final Table table;
  private final boolean blankSeparated;
  private final List<String> names;
  private final Map<String, List<String>> settings = new HashMap<>();

  /** Takes the rows of settings under the header off the table. */
  ScopeExport(String source, Table table) throws IOException {
    this.source = source;
    this.table = table;
    blankSeparated = table.separator() == ' ';
    List<Row> above = new ArrayList<>();
    int width = table.header().filledWidth();
    for (Row row : table.sample()) {
      if (!row.text(0).matches("(?!EOF$)\\p{L}.*")) {
        // The first sample shows how many columns there are. No name holds a tab.
        width =
            table.separator() == '\t' || row.filledWidth() < 2
                ? width
                : Math.min(width, row.filledWidth());
        break;
      }
      above.add(row);
      table.next();
    }
    String separator = String.valueOf(table.separator());
    names = rejoined(table.header(), width, separator);
    if (names.isEmpty()) {
      throw InvalidInputException.of(
          source, "trace.split-names", table.header().filledWidth(), width);
    }
    for (Row row : above) {
      boolean twoWords = blankSeparated && row.text(1).matches("ScaleFactor|Offset");
      if (!twoWords) {
        settings.put(row.text(0), rejoined(row, width, separator));
      }
    }
  }

  Layout layout() {
    return new Layout(channels(), times(), this, true, this::remarks);
  }

  private List<Channel> times() {
    String unit =
        table.sample().stream().limit(1).anyMatch(first -> first.text(0).matches(TICKS))
            ? "100 ns"
            : "ms";
    return IntStream.range(0, names.size())
        .filter(column -> names.get(column).equals(NAME))
        .mapToObj(column -> new Channel(NAME, unit, NAME, column))
        .toList();
  }

  private List<Channel> channels() {
    List<Channel> channels = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      if (!name.equals(NAME)) {
        // "Nm (Torque)", or "(None)".
        String unit = setting("Unit", column).replaceFirst("\\s*\\([^()]*\\)$", "");
        channels.add(new Channel(name, unit, name, column));
      }
    }
    return channels;
  }

  private List<Finding> remarks(List<Channel> used) {
    return used.stream()
        .filter(channel -> isScaled(channel.column()))
        .map(channel -> Finding.of(source, "trace.scaled", channel.name()))
        .toList();
  }

  @Override
  public @Nullable Row next() throws IOException {
    Row row = table.next();
    return row != null && blankSeparated ? aligned(row) : row;
  }

  /** Whether Scope shows the channel scaled. An export does not say whether its values are. */
  private boolean isScaled(int column) {
    return !setting("ScaleFactor", column).matches("(1([.,]0+)?)?")
        || !setting("Unit ScaleFactor", column).matches("1?")
        || !setting("Offset", column).matches("(0([.,]0+)?)?")
        || !setting("Unit Offset", column).matches("0?");
  }

  /**
   * A group that has ended has a blank in each cell, which between blanks reads as two empty cells.
   */
  private Row aligned(Row row) {
    List<Object> cells = new ArrayList<>();
    int at = 0;
    boolean ended = false;
    boolean fits = true;
    for (String name : names) {
      ended = name.equals(NAME) ? row.text(at).isEmpty() : ended;
      fits &=
          ended ? row.text(at).isEmpty() && row.text(at + 1).isEmpty() : !row.text(at).isEmpty();
      cells.add(row.cell(at));
      at += ended ? 2 : 1;
    }
    boolean sound = row.text(0).equals("EOF") || (fits && row.filledWidth() <= at);
    return new Row(row.number(), cells, sound ? null : Message.of("trace.uneven-blanks"));
  }

  private String setting(String key, int column) {
    List<String> row = settings.getOrDefault(key, List.of());
    return column < row.size() ? row.get(column) : "";
  }

  /** The cells of a row that starts each group with its key; none if they cannot be told apart. */
  private static List<String> rejoined(Row row, int width, String separator) {
    List<String> cells = row.texts();
    if (cells.size() <= width) {
      return cells;
    }
    String key = cells.get(0);
    boolean oneChannelEach = 2 * Collections.frequency(cells, key) == width;
    List<String> joined = new ArrayList<>();
    for (String cell : cells) {
      int last = joined.size() - 1;
      boolean continues =
          oneChannelEach || (key.equals("Unit") && cell.matches("\\((?!None\\)).*"));
      if (continues && !cell.equals(key) && !joined.get(last).equals(key)) {
        joined.set(last, joined.get(last) + separator + cell);
      } else {
        joined.add(cell);
      }
    }
    return joined.size() == width ? joined : List.of();
  }
}
