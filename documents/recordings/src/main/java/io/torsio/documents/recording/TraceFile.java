package io.torsio.documents.recording;

import static io.torsio.services.request.RecordingRequest.SPEED_CHANNEL;
import static io.torsio.services.request.RecordingRequest.SPEED_UNIT;
import static io.torsio.services.request.RecordingRequest.TIME_UNIT;
import static io.torsio.services.request.RecordingRequest.TORQUE_CHANNEL;
import static io.torsio.services.request.RecordingRequest.TORQUE_UNIT;

import io.torsio.documents.table.Row;
import io.torsio.documents.table.Table;
import io.torsio.files.InputFile;
import io.torsio.i18n.Language;
import io.torsio.i18n.QuantityReader;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.message.Spelling;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Speed;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Recording;
import io.torsio.services.request.RecordingRequest;
import io.torsio.services.spi.Trace;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A drive recording whose channels are known, ready to be read once. It keeps no samples. Not
 * thread-safe.
 */
final class TraceFile implements Closeable {

  private final String source;
  private final Table table;
  private final Layout layout;
  private final List<Finding> faults = new ArrayList<>();
  private final List<Finding> remarks = new ArrayList<>();

  private TraceFile(String source, Table table, Layout layout) {
    this.source = source;
    this.table = table;
    this.layout = layout;
  }

  /**
   * Reads as far as the first sample.
   *
   * @throws InvalidInputException if it is no table with a time column
   */
  static TraceFile open(InputFile file, @Nullable String sheet, Set<RecordingFormat> formats)
      throws IOException {
    List<ToIntFunction<Row>> scores = formats.stream().map(RecordingFormat::headerScore).toList();
    Table table =
        Table.open(
            file,
            sheet,
            row -> scores.stream().mapToInt(score -> score.applyAsInt(row)).max().orElse(0));
    try {
      for (RecordingFormat format : formats) {
        Layout layout = table.hasHeader() ? format.layoutOf(file.name(), table).orElse(null) : null;
        if (layout != null) {
          return new TraceFile(file.name(), table, layout);
        }
      }
      throw InvalidInputException.of(file.name(), "trace.no-time-column");
    } catch (IOException | RuntimeException e) {
      table.close();
      throw e;
    }
  }

  List<Channel> channels() {
    return layout.channels();
  }

  /**
   * Reads the samples.
   *
   * @param options by the names in {@link RecordingRequest#OPTIONS}
   * @param ratedTorque what a torque in percent is a share of
   */
  Trace read(Map<String, String> options, @Nullable Torque ratedTorque) throws IOException {
    Channel torqueChannel = channel(TORQUE_CHANNEL, options.get(TORQUE_CHANNEL));
    Channel speedChannel =
        options.get(SPEED_CHANNEL) == null
            ? null
            : channel(SPEED_CHANNEL, options.get(SPEED_CHANNEL));
    double newtonMetre =
        torqueChannel == null
            ? 0
            : torqueUnit(torqueChannel, options.get(TORQUE_UNIT), ratedTorque);
    double rpm =
        speedChannel == null
            ? 0
            : unit(SPEED_UNIT, options.get(SPEED_UNIT), speedChannel.unit(), Dimension.SPEED);
    boolean stamps =
        torqueChannel != null
            && table.sample().stream()
                .limit(1)
                .anyMatch(row -> row.text(torqueChannel.timeColumn()).contains(":"));
    double second =
        stamps ? 1 : unit(TIME_UNIT, options.get(TIME_UNIT), layout.timeUnit(), Dimension.TIME);
    if (torqueChannel == null || !faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
    Signal torque = signal(torqueChannel, second, newtonMetre, false);
    Signal speed = speedChannel == null ? null : signal(speedChannel, second, rpm, true);
    Recording.Meter meter = Recording.meter();
    Envelope envelope = new Envelope();
    for (Row row = next(); row != null; row = next()) {
      if (row.fault() != null) {
        throw InvalidInputException.of(source, "trace.line", row.number(), row.fault());
      }
      if (row.filledWidth() == 1 && row.text(0).equals("EOF")) {
        continue;
      }
      if (torque.advance(row)) {
        meter.add(torque.time(), new Torque(torque.value()));
        envelope.add(torque.time().value(), torque.value());
      }
      if (speed != null && speed.advance(row)) {
        meter.add(speed.time(), new Speed(speed.value()));
      }
    }
    return new Trace(meter.finish(), remarks, envelope.points());
  }

  @Override
  public void close() throws IOException {
    table.close();
  }

  private @Nullable Row next() throws IOException {
    Row row = table.next();
    return row == null ? null : layout.aligned(row);
  }

  private Signal signal(Channel channel, double second, double unit, boolean isSpeed) {
    if (layout.isScaled(channel)) {
      remarks.add(Finding.of(source, "trace.scaled", channel.name()));
    }
    return new Signal(
        source, channel, layout.isScopeExport(), second, unit, table.sample(), isSpeed);
  }

  /** By its exact name, or else in any case. */
  private @Nullable Channel channel(String option, @Nullable String name) {
    if (name == null) {
      faults.add(Finding.of(option, "trace.choose-channel", channels()));
      return null;
    }
    List<Channel> found =
        channels().stream()
            .filter(
                channel ->
                    List.of(channel.name(), channel.heading(), channel.toString()).contains(name))
            .toList();
    if (found.isEmpty()) {
      found =
          channels().stream()
              .filter(
                  channel ->
                      List.of(Spelling.fold(channel.name()), Spelling.fold(channel.heading()))
                          .contains(Spelling.fold(name)))
              .toList();
    }
    if (found.size() != 1) {
      faults.add(
          Finding.of(
              option,
              found.isEmpty() ? "input.choice" : "trace.two-channels",
              name,
              found.isEmpty() ? channels() : found));
      return null;
    }
    return found.get(0);
  }

  /** A torque's unit is never guessed. */
  private double torqueUnit(
      Channel channel, @Nullable String stated, @Nullable Torque ratedTorque) {
    String unit = stated == null ? channel.unit() : stated;
    if (unit.isEmpty()) {
      faults.add(Finding.of(TORQUE_UNIT, "trace.no-torque-unit", channel.name()));
      return 0;
    }
    if (!QuantityReader.isUnit(unit, Dimension.PERCENTAGE)) {
      return unit(TORQUE_UNIT, stated, channel.unit(), Dimension.TORQUE);
    }
    if (ratedTorque == null || ratedTorque.value() == 0) {
      faults.add(Finding.of(Fields.RATED_TORQUE.key(), "trace.needs-rated-torque", channel.name()));
      return 0;
    }
    return unit(TORQUE_UNIT, stated, channel.unit(), Dimension.PERCENTAGE)
        / 100
        * ratedTorque.value();
  }

  /** The size of the stated unit, else of the file's, else of the dimension's own with a remark. */
  private double unit(String option, @Nullable String stated, String inFile, Dimension dimension) {
    String unit = stated == null ? inFile : stated;
    if (unit.isEmpty()) {
      remarks.add(Finding.of(option, "trace.assumed." + option));
      return 1;
    }
    try {
      double size = size(unit, dimension);
      if (QuantityReader.isUnit(inFile)
          && !(QuantityReader.isUnit(inFile, dimension) && size(inFile, dimension) == size)) {
        remarks.add(Finding.of(option, "trace.unit-overruled", inFile, unit));
      }
      return size;
    } catch (InvalidInputException e) {
      faults.add(Finding.of(option, "trace.bad-unit", e.faults().get(0).message()));
      return 0;
    }
  }

  private static double size(String unit, Dimension dimension) {
    return QuantityReader.of("", dimension, Language.ENGLISH).inUnit(unit).read(1).value();
  }
}
