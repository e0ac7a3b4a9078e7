package io.torsio.documents.recording.tool;

import io.torsio.documents.recording.Layout;
import io.torsio.documents.recording.PlainFormat;
import io.torsio.documents.recording.PlainLayout;
import io.torsio.documents.recording.RecordingFile;
import io.torsio.documents.recording.RecordingFormat;
import io.torsio.documents.recording.text.Lines;
import io.torsio.documents.table.Heading;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Rows;
import io.torsio.message.Message;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plain table whose columns are parted by any number of blanks. */
public final class AlignedFormat implements RecordingFormat.OfText {
  private static final int LONGEST_HEADER = 10_000;
  private static final int LINES_THAT_DECIDE = 5;

  /** It starts with a number, and has no other separator. */
  private static final Pattern SAMPLE = Pattern.compile("(?!.*(, | ,)) *+[-+]?[.0-9][^;|\t\"]*");

  private static final Pattern RULE = Pattern.compile("[-=_#+ ]*");
  private static final Pattern BRACKETS = Pattern.compile("[\\[(][^\\[\\]()]*[\\])]");

  /** Names end at two blanks, or at one that is not before a bracket, or at any. */
  private static final List<Pattern> NAMES =
      Stream.of(
              "\\S.*?(?=  | *$)",
              "\"[^\"]*\"|[^\\s\\[(]++(?: ?" + BRACKETS + "[^\\s\\[(]*+){1,3}|\\S+",
              BRACKETS + "|\\S+")
          .map(Pattern::compile)
          .toList();

  /** A date and the time of day after it are two cells, or one. */
  private static final List<Pattern> CELLS =
      Stream.of("", "(?:[0-9]{1,4}[-./]\\w{1,3}[-./][0-9]{1,4} (?=[0-9]{1,2}:))?")
          .map(date -> Pattern.compile(date + "\\S+(?: [AP]M\\b)?"))
          .toList();

  @Override
  public Optional<Layout> layoutOf(RecordingFile file) throws IOException {
    List<String> start = file.start().stream().filter(line -> !line.isBlank()).toList();
    for (int line = 0; line < Math.min(start.size(), Lines.ABOVE_HEADER); line++) {
      if (ScopeFormat.isBlankSeparated(start.get(line))) {
        break;
      }
      if (SAMPLE.matcher(start.get(line)).matches()
          && start.stream()
              .skip(line)
              .limit(LINES_THAT_DECIDE)
              .noneMatch(AlignedFormat::isParted)) {
        Optional<Layout> layout = layout(file, start.subList(0, line), start.get(line));
        if (layout.isPresent()) {
          return layout;
        }
      }
    }
    return Optional.empty();
  }

  /** Whether the line has another separator. A sample's commas may be decimal marks. */
  private static boolean isParted(String line) {
    return !SAMPLE.matcher(line).matches()
        && BRACKETS.matcher(line).replaceAll("").chars().anyMatch(c -> ",;|\t".indexOf(c) >= 0);
  }

  private static Optional<Layout> layout(RecordingFile file, List<String> above, String sample)
      throws IOException {
    List<String> heads =
        above.stream()
            .filter(RULE.asMatchPredicate().negate())
            .map(line -> line.replaceFirst("^\\s*[#%]", ""))
            .toList();
    for (Pattern names : NAMES) {
      for (Pattern cells : CELLS) {
        int width = (int) cells.matcher(sample).results().count();
        List<Row> header = width < 2 ? List.of() : header(heads, names, width);
        if (!header.isEmpty()) {
          Lines lines = file.lines();
          for (int line = 0; line < above.size(); line++) {
            lines.next();
          }
          Deque<Row> units = new ArrayDeque<>(header.subList(1, header.size()));
          Rows samples = new Samples(lines, cells, width);
          return Optional.of(
              PlainLayout.of(
                  header.get(0), width, () -> units.isEmpty() ? samples.next() : units.pop()));
        }
      }
    }
    return Optional.empty();
  }

  /** The row of names and any row of units; nothing if they do not part into that many cells. */
  private static List<Row> header(List<String> heads, Pattern names, int width) {
    int last = heads.size() - 1;
    if (last > 0) {
      for (Pattern parts : NAMES) {
        Row units = parted(heads.get(last), parts);
        Row header = parted(heads.get(last - 1), names);
        if (units.cells().size() == width
            && PlainFormat.names(header) == width
            && Heading.isUnitRow(units, width)) {
          return List.of(header, units);
        }
      }
    }
    Row header = parted(last < 0 ? "" : heads.get(last), names);
    return PlainFormat.names(header) == width ? List.of(header) : List.of();
  }

  /** No cells if the line has another separator. */
  private static Row parted(String line, Pattern names) {
    boolean other = line.length() > LONGEST_HEADER || isParted(line);
    return new Row(
        0,
        names.matcher(other ? "" : line).results().map(at -> at.group().replace("\"", "")).toList(),
        null);
  }

  private static final class Samples implements Rows {
    private final Lines lines;
    private final Pattern cell;
    private final int width;

    /** The cells of the latest line that had them all, padded into columns. */
    private List<MatchResult> columns = List.of();

    Samples(Lines lines, Pattern cell, int width) {
      this.lines = lines;
      this.cell = cell;
      this.width = width;
    }

    @Override
    public @Nullable Row next() throws IOException {
      String line = lines.next();
      if (line == null) {
        return null;
      }
      List<MatchResult> found = cell.matcher(line).results().toList();
      List<String> cells = found.stream().map(MatchResult::group).toList();
      if (found.size() == width) {
        columns = line.contains("  ") ? found : List.of();
        return lines.row(cells, null);
      }
      List<String> placed = placed(found);
      if (!placed.isEmpty()) {
        return lines.row(placed, null);
      }
      boolean cutOff = found.size() < width && lines.isUnfinished();
      return lines.row(cells, cutOff ? null : Message.of("trace.uneven", found.size(), width));
    }

    /** Each value in the one column that it is flush with; nothing if some value has none. */
    private List<String> placed(List<MatchResult> found) {
      List<String> cells = new ArrayList<>();
      for (MatchResult value : found) {
        int[] flush =
            IntStream.range(0, columns.size())
                .filter(
                    at ->
                        columns.get(at).start() == value.start()
                            || columns.get(at).end() == value.end())
                .toArray();
        if (flush.length != 1 || flush[0] < cells.size()) {
          return List.of();
        }
        cells.addAll(Collections.nCopies(flush[0] - cells.size(), ""));
        cells.add(value.group());
      }
      return cells;
    }
  }
}
