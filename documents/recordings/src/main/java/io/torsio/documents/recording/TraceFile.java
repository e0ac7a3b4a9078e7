package io.torsio.documents.recording;

import static io.torsio.services.request.RecordingRequest.ENCODING;
import static io.torsio.services.request.RecordingRequest.SAMPLE_TIME;
import static io.torsio.services.request.RecordingRequest.TIME_CHANNEL;

import io.torsio.documents.recording.value.AxisFigures;
import io.torsio.documents.table.Grid;
import io.torsio.documents.table.Row;
import io.torsio.documents.table.Table;
import io.torsio.documents.table.TableLimits;
import io.torsio.i18n.Language;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Speed;
import io.torsio.quantity.Time;
import io.torsio.selection.axis.Recording;
import io.torsio.services.request.RecordingRequest;
import io.torsio.services.spi.Trace;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A drive recording whose channels are known, ready to be read once. It keeps no samples. Not
 * thread-safe.
 */
record TraceFile(RecordingFile file, Layout layout) implements Closeable {
  /** More than a row can score by its names alone. */
  private static final int KNOWN_HEADER = TableLimits.COLUMNS;

  /** A number that stops before its digits, its decimals or its exponent. */
  private static final Pattern UNFINISHED =
      Pattern.compile("[-+]?|[-+0-9.,]*[0-9]([.,]|[eE][-+]?)");

  /** "Torque x10" may have been multiplied, or be waiting for it. */
  private static final Pattern SCALE_IN_A_NAME =
      Pattern.compile("(?:[ _(][xX]|[×*/]) ?(?:10+|0[.,]0*1)(?![0-9.,])");

  /**
   * Reads as far as it takes to know the channels.
   *
   * @throws InvalidInputException if it is in none of the formats
   */
  static TraceFile open(RecordingRequest request, List<RecordingFormat> formats)
      throws IOException {
    RecordingFile file =
        RecordingFile.open(request.file().inEncoding(request.options().get(ENCODING)));
    try {
      for (RecordingFormat format : formats) {
        if (request.sheet() == null && format instanceof RecordingFormat.OfText text) {
          Optional<Layout> layout = text.layoutOf(file);
          if (layout.isPresent()) {
            return new TraceFile(file, layout.get());
          }
        }
      }
      return new TraceFile(file, asTable(file, request, formats));
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Where the options settle the time, any row of names can be the header. */
  private static Layout asTable(
      RecordingFile file, RecordingRequest request, List<RecordingFormat> all) throws IOException {
    List<RecordingFormat.OfTable> formats =
        all.stream()
            .filter(RecordingFormat.OfTable.class::isInstance)
            .map(RecordingFormat.OfTable.class::cast)
            .toList();
    List<ToIntFunction<Row>> scores =
        formats.stream().map(RecordingFormat.OfTable::headerScore).toList();
    boolean timed = Stream.of(TIME_CHANNEL, SAMPLE_TIME).anyMatch(request.options()::containsKey);
    Table table =
        file.table(
            request.sheet(),
            row -> {
              int best = scores.stream().mapToInt(score -> score.applyAsInt(row)).max().orElse(0);
              return !timed ? best : best > 1 ? KNOWN_HEADER + best : PlainFormat.untimedScore(row);
            });
    Optional<Layout> layout = Optional.empty();
    if (table.hasHeader()) {
      for (RecordingFormat.OfTable format : formats) {
        layout = layout.isPresent() ? layout : format.layoutOf(file.name(), table);
      }
      layout = layout.isEmpty() && timed ? PlainFormat.untimedLayout(file.name(), table) : layout;
    }
    return layout
        .orElseThrow(() -> InvalidInputException.of(file.name(), "trace.no-time-column"))
        .with(
            request.sheet() != null || table.otherSheets().isEmpty()
                ? List.of()
                : List.of(
                    Finding.of("sheet", "trace.other-sheets", table.sheet(), table.otherSheets())));
  }

  List<Channel> channels() {
    return layout.channels();
  }

  /**
   * Reads the samples.
   *
   * @param options by the names in {@link RecordingRequest#OPTIONS}
   * @param language its decimal mark counts where the file shows none
   */
  Trace read(Map<String, String> options, AxisFigures axis, Language language) throws IOException {
    List<Finding> remarks = new ArrayList<>();
    Grid rows = Grid.of(layout.rows());
    List<Signal> signals =
        new Signals(file.name(), layout, rows.sample(), options, language, remarks).find(axis);
    Signal torque = signals.get(0);
    Signal speed = signals.size() > 1 ? signals.get(1) : null;
    Recording.Meter meter = Recording.meter();
    Gaps gaps = new Gaps(meter, layout.hasOnlyChanges());
    Envelope envelope = new Envelope();
    Row previous = null;
    long index = 0;
    for (Row row = rows.next(); row != null; previous = row, row = rows.next(), index++) {
      if (row.fault() != null) {
        throw InvalidInputException.of(file.name(), "trace.line", row.number(), row.fault());
      }
      if (row.filledWidth() == 1 && row.text(0).equals("EOF")) {
        continue;
      }
      int whole = Integer.MAX_VALUE;
      if (previous != null && !rows.hasNext() && isCutOff(row, previous)) {
        whole = row.cells().size() - 1;
        remarks.add(Finding.of(file.name(), "trace.cut-off", row.number(), row.text(whole)));
      }
      if (torque.isWithin(whole) && torque.advance(row, index)) {
        gaps.add(torque.sample(row.number()));
        envelope.add(torque.time().value(), torque.value());
      }
      if (speed != null && speed.isWithin(whole) && speed.advance(row, index)) {
        meter.add(speed.time(), new Speed(speed.value()));
      }
    }
    signals.forEach(signal -> remarks.addAll(signal.remarks(layout.isMachineWritten())));
    signals.stream()
        .map(signal -> signal.channel().name())
        .filter(SCALE_IN_A_NAME.asPredicate())
        .forEach(name -> remarks.add(Finding.of(file.name(), "trace.unused-scale", name)));
    gaps.finish(file.name()).ifPresent(remarks::add);
    torque.hiddenSamples().ifPresent(remarks::add);
    List<Channel> used = signals.stream().map(Signal::channel).toList();
    remarks.addAll(layout.remarks().apply(used));
    return new Trace(
        meter.finish(),
        torque.clock() instanceof Clock.Column time ? time.column().toString() : null,
        torque.clock() instanceof Clock.Even even ? new Time(even.interval()) : null,
        remarks.stream().distinct().toList(),
        envelope.points(),
        channels().stream()
            .filter(
                each ->
                    !used.contains(each)
                        && !(torque.clock() instanceof Clock.Column time
                            && time.column().equals(each)))
            .map(Channel::toString)
            .toList());
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** Many sound files lack the last line's end, so the row must also be short of something. */
  private boolean isCutOff(Row row, Row previous) {
    int last = row.cells().size() - 1;
    return file.endsWithinALine()
        && (row.cells().size() < previous.filledWidth()
            || (!previous.text(last).isEmpty() && UNFINISHED.matcher(row.text(last)).matches()));
  }
}
