package io.torsio.documents.trace;

import io.torsio.documents.table.Row;
import io.torsio.documents.table.Table;
import io.torsio.i18n.Language;
import io.torsio.i18n.QuantityReader;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Dimension;
import io.torsio.quantity.Speed;
import io.torsio.quantity.Torque;
import io.torsio.selection.axis.Fields;
import io.torsio.selection.axis.Recording;
import io.torsio.services.input.Names;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A drive recording whose channels are known, ready to be read once. It keeps no samples. Not
 * thread-safe.
 */
public final class TraceFile implements Closeable {
  public static final String TORQUE_CHANNEL = "torqueChannel";
  public static final String SPEED_CHANNEL = "speedChannel";
  public static final String TORQUE_UNIT = "torqueUnit";
  public static final String SPEED_UNIT = "speedUnit";
  public static final String TIME_UNIT = "timeUnit";

  /** The options that say how to read a recording. */
  public static final List<String> OPTIONS =
      List.of(TORQUE_CHANNEL, TORQUE_UNIT, SPEED_CHANNEL, SPEED_UNIT, TIME_UNIT);

  private final String source;
  private final Table table;
  private final Layout layout;
  private final List<Finding> faults = new ArrayList<>();
  private final List<Finding> remarks = new ArrayList<>();

  private TraceFile(String source, Table table) throws IOException {
    this.source = source;
    this.table = table;
    layout = Layout.of(source, table);
  }

  /**
   * Reads as far as the first sample. Closing the file closes the stream.
   *
   * @throws InvalidInputException if it is no table with a time column
   */
  public static TraceFile open(String source, InputStream in, @Nullable String sheet)
      throws IOException {
    Table table = Table.open(source, in, sheet, new Layout.Scorer());
    try {
      return new TraceFile(source, table);
    } catch (IOException | RuntimeException e) {
      table.close();
      throw e;
    }
  }

  public List<Channel> channels() {
    return layout.channels();
  }

  /**
   * Reads the samples.
   *
   * @param options the value of each of {@link #OPTIONS}; null where it is not given
   * @param ratedTorque what a torque in percent is a share of
   */
  public Trace read(Function<String, @Nullable String> options, @Nullable Torque ratedTorque)
      throws IOException {
    Channel torqueChannel = channel(TORQUE_CHANNEL, options.apply(TORQUE_CHANNEL));
    Channel speedChannel =
        options.apply(SPEED_CHANNEL) == null
            ? null
            : channel(SPEED_CHANNEL, options.apply(SPEED_CHANNEL));
    double newtonMetre =
        torqueChannel == null
            ? 0
            : torqueUnit(torqueChannel, options.apply(TORQUE_UNIT), ratedTorque);
    double rpm =
        speedChannel == null
            ? 0
            : unit(SPEED_UNIT, options.apply(SPEED_UNIT), speedChannel.unit(), Dimension.SPEED);
    boolean stamps =
        torqueChannel != null
            && table.sample().stream()
                .limit(1)
                .anyMatch(row -> row.text(torqueChannel.timeColumn()).contains(":"));
    double second =
        stamps ? 1 : unit(TIME_UNIT, options.apply(TIME_UNIT), layout.timeUnit(), Dimension.TIME);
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
    return row == null || layout.scope() == null ? row : layout.scope().aligned(row);
  }

  private Signal signal(Channel channel, double second, double unit, boolean isSpeed) {
    if (layout.scope() != null && layout.scope().isScaled(channel)) {
      remarks.add(Finding.of(source, "trace.scaled", channel.name()));
    }
    return new Signal(
        source, channel, layout.scope() != null, second, unit, table.sample(), isSpeed);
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
                      List.of(Names.fold(channel.name()), Names.fold(channel.heading()))
                          .contains(Names.fold(name)))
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
