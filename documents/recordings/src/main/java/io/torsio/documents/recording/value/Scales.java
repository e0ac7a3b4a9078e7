package io.torsio.documents.recording.value;

import static io.torsio.services.request.RecordingRequest.SAMPLE_TIME;
import static io.torsio.services.request.RecordingRequest.SPEED_CHANNEL;
import static io.torsio.services.request.RecordingRequest.SPEED_UNIT;
import static io.torsio.services.request.RecordingRequest.TIME_UNIT;
import static io.torsio.services.request.RecordingRequest.TORQUE_CONSTANT;
import static io.torsio.services.request.RecordingRequest.TORQUE_UNIT;

import io.torsio.i18n.Language;
import io.torsio.i18n.QuantityReader;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Dimension;
import io.torsio.selection.axis.Fields;
import java.util.List;
import java.util.Map;

/**
 * Settles the channels' units from the file and the options. It gathers what is missing or assumed,
 * so that all of it is reported at once; a scale with a fault is not to be used.
 */
public record Scales(
    Map<String, String> options, Language language, List<Finding> faults, List<Finding> remarks) {

  /**
   * A torque's unit is never guessed.
   *
   * @param inFile the unit that the file gives the channel; empty if it gives none
   */
  public Scale torque(String channel, String inFile, AxisFigures axis) {
    String text = options.getOrDefault(TORQUE_UNIT, inFile);
    ChannelUnit unit = ChannelUnit.of(text);
    String constant = options.get(TORQUE_CONSTANT);
    if (constant != null) {
      return current(channel, inFile, text, constant);
    }
    if (text.isEmpty()) {
      return fault(TORQUE_UNIT, "trace.no-torque-unit", channel);
    }
    if (unit.isCurrent()) {
      return fault(TORQUE_CONSTANT, "trace.needs-torque-constant", channel);
    }
    if (!unit.measures(Dimension.PERCENTAGE)) {
      return scale(TORQUE_UNIT, inFile, Dimension.TORQUE);
    }
    if (axis.ratedTorque() == 0) {
      return fault(Fields.RATED_TORQUE.key(), "trace.needs-rated-torque", channel);
    }
    return scale(TORQUE_UNIT, inFile, Dimension.PERCENTAGE).times(axis.ratedTorque() / 100);
  }

  /** The speed of the load, such as a feed in mm/s, becomes the motor's. */
  public Scale speed(String inFile, AxisFigures axis) {
    String text = options.getOrDefault(SPEED_UNIT, inFile);
    if (!ChannelUnit.of(text).measures(Dimension.VELOCITY)) {
      return scale(SPEED_UNIT, inFile, Dimension.SPEED);
    }
    return axis.travel() == 0
        ? fault(SPEED_CHANNEL, "trace.needs-lead", text)
        : scale(SPEED_UNIT, inFile, Dimension.VELOCITY).times(60_000 / axis.travel());
  }

  /**
   * The scale of a column of numbers, which are taken as seconds only if that may be assumed. The
   * first of them tells a count since 1970 by its size.
   */
  public Scale time(String inFile, boolean mayAssume, String first) {
    if (mayAssume
        && options.getOrDefault(TIME_UNIT, inFile).isEmpty()
        && first.matches("[12][0-9]{9}([0-9]{3}){1,3}([.,][0-9]*)?")) {
      String unit =
          List.of("ms", "µs", "ns").get((first.replaceFirst("[.,].*", "").length() - 13) / 3);
      remarks.add(Finding.of(TIME_UNIT, "trace.assumed.epoch", unit));
      return scale(TIME_UNIT, unit, Dimension.TIME);
    }
    return mayAssume || !options.getOrDefault(TIME_UNIT, inFile).isEmpty()
        ? scale(TIME_UNIT, inFile, Dimension.TIME)
        : fault(TIME_UNIT, "trace.no-time-unit");
  }

  /** In s. A bare number is pointed out, since ms are as likely as s. */
  public double sampleTime(String text) {
    QuantityReader reader = QuantityReader.of(SAMPLE_TIME, Dimension.TIME, language);
    double seconds = positive(reader, text, SAMPLE_TIME);
    if (seconds > 0 && !reader.hasUnit(text.strip())) {
      remarks.add(Finding.of(SAMPLE_TIME, "trace.assumed.sampleTime", text));
    }
    return seconds;
  }

  private Scale current(String channel, String inFile, String text, String constant) {
    ChannelUnit unit = ChannelUnit.of(text.isEmpty() ? "A" : text);
    if (!unit.isCurrent()) {
      return fault(TORQUE_CONSTANT, "trace.no-current", channel, text);
    }
    if (text.isEmpty()) {
      remarks.add(Finding.of(TORQUE_UNIT, "trace.assumed.current", channel));
    } else if (ChannelUnit.isKnown(inFile) && !unit.equals(ChannelUnit.of(inFile))) {
      remarks.add(Finding.of(TORQUE_UNIT, "trace.unit-overruled", inFile, text));
    }
    int slash = constant.lastIndexOf('/');
    ChannelUnit per = new ChannelUnit(1, slash < 0 ? "A" : constant.substring(slash + 1).strip());
    if (!per.isCurrent()) {
      return fault(TORQUE_CONSTANT, "trace.bad." + TORQUE_CONSTANT, constant);
    }
    double torque =
        positive(
            QuantityReader.of(TORQUE_CONSTANT, Dimension.TORQUE, language),
            slash < 0 ? constant : constant.substring(0, slash),
            TORQUE_CONSTANT);
    return new Scale(Dimension.TORQUE, torque * unit.in(per), "");
  }

  private double positive(QuantityReader reader, String text, String option) {
    try {
      double value = reader.read(text.strip()).value();
      if (value >= 1 / NumberColumn.LARGEST && value <= NumberColumn.LARGEST) {
        return value;
      }
    } catch (InvalidInputException e) {
      if (NumberColumn.isAmbiguity(e)) {
        faults.addAll(e.faults());
        return 0;
      }
    }
    faults.add(Finding.of(option, "trace.bad." + option, text));
    return 0;
  }

  /** The stated unit, else the file's, else the dimension's own with a remark. */
  private Scale scale(String option, String inFile, Dimension dimension) {
    String text = options.getOrDefault(option, inFile);
    if (text.isEmpty()) {
      remarks.add(Finding.of(option, "trace.assumed." + option));
      return new Scale(dimension, 1, dimension.unit());
    }
    try {
      ChannelUnit unit = ChannelUnit.of(text);
      ChannelUnit own = ChannelUnit.of(inFile);
      double size = unit.size(dimension);
      if (ChannelUnit.isKnown(inFile)
          && !(own.measures(dimension) && own.size(dimension) == size)) {
        remarks.add(Finding.of(option, "trace.unit-overruled", inFile, text));
      }
      return new Scale(dimension, size, unit.scale() == 1 ? unit.name() : "");
    } catch (InvalidInputException e) {
      return fault(option, "trace.bad-unit", e.faults().get(0).message());
    }
  }

  private Scale fault(String option, String key, Object... arguments) {
    faults.add(Finding.of(option, key, arguments));
    return new Scale(Dimension.FACTOR, 0, "");
  }
}
