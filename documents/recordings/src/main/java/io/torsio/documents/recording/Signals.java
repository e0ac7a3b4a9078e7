package io.torsio.documents.recording;

import static io.torsio.services.request.RecordingRequest.SAMPLE_TIME;
import static io.torsio.services.request.RecordingRequest.SPEED_CHANNEL;
import static io.torsio.services.request.RecordingRequest.SPEED_UNIT;
import static io.torsio.services.request.RecordingRequest.TIME_CHANNEL;
import static io.torsio.services.request.RecordingRequest.TIME_UNIT;
import static io.torsio.services.request.RecordingRequest.TORQUE_CHANNEL;

import io.torsio.documents.recording.value.AxisFigures;
import io.torsio.documents.recording.value.ChannelUnit;
import io.torsio.documents.recording.value.DecimalMarks;
import io.torsio.documents.recording.value.NumberColumn;
import io.torsio.documents.recording.value.Scale;
import io.torsio.documents.recording.value.Scales;
import io.torsio.documents.recording.value.Stamps;
import io.torsio.documents.table.Row;
import io.torsio.i18n.Language;
import io.torsio.message.Finding;
import io.torsio.message.InvalidInputException;
import io.torsio.quantity.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the channels that the options name, with their units and times. Not thread-safe. */
final class Signals {
  private static final Pattern HOURS = Pattern.compile("(?i)h+(:m+(in)?)?");
  private static final Pattern MINUTES = Pattern.compile("(?i)m+(in)?:s+.*|min|s");

  private final String source;
  private final Layout layout;
  private final Map<String, String> options;
  private final Language language;
  private final List<Finding> faults = new ArrayList<>();
  private final List<Finding> remarks;
  private final Scales scales;
  private final DecimalMarks marks;
  private final TimeColumns times;

  /**
   * Reads no row.
   *
   * @param sample the first rows
   * @param remarks takes what is assumed
   */
  Signals(
      String source,
      Layout layout,
      List<Row> sample,
      Map<String, String> options,
      Language language,
      List<Finding> remarks) {
    this.source = source;
    this.layout = layout;
    this.options = options;
    this.language = language;
    this.remarks = remarks;
    scales = new Scales(options, language, faults, remarks);
    List<Channel> named = Channel.named(options.getOrDefault(SPEED_CHANNEL, ""), layout.channels());
    int[] speeds =
        layout.channels().stream()
            .filter(each -> !layout.isMachineWritten())
            .filter(
                each ->
                    (named.contains(each)
                            && !ChannelUnit.of(options.getOrDefault(SPEED_UNIT, each.unit()))
                                .measures(Dimension.VELOCITY))
                        || ChannelUnit.of(each.unit()).measures(Dimension.SPEED))
            .mapToInt(Channel::column)
            .toArray();
    int[] timeColumns = layout.times().stream().mapToInt(Channel::column).toArray();
    marks = new DecimalMarks(sample, timeColumns, speeds);
    times = new TimeColumns(layout.times(), sample, marks);
  }

  /**
   * The torque, and after it the speed if that is named.
   *
   * @throws InvalidInputException with all that is wrong with the options
   */
  List<Signal> find(AxisFigures axis) {
    List<Signal> signals = new ArrayList<>();
    String torque = options.get(TORQUE_CHANNEL);
    if (torque == null) {
      faults.add(Finding.of(TORQUE_CHANNEL, "trace.choose-channel", layout.channels()));
    } else {
      channel(TORQUE_CHANNEL, torque, layout.channels())
          .flatMap(found -> signal(found, scales.torque(found.name(), found.unit(), axis)))
          .ifPresent(signals::add);
    }
    Optional.ofNullable(options.get(SPEED_CHANNEL))
        .flatMap(name -> channel(SPEED_CHANNEL, name, layout.channels()))
        .flatMap(found -> signal(found, scales.speed(found.unit(), axis)))
        .ifPresent(signals::add);
    InvalidInputException.throwIfAny(faults.stream().distinct().toList());
    return signals;
  }

  private Optional<Signal> signal(Channel channel, Scale scale) {
    return clock(channel).map(clock -> new Signal(source, channel, clock, numbers(channel, scale)));
  }

  private Optional<Clock> clock(Channel channel) {
    String interval = options.get(SAMPLE_TIME);
    String name = options.get(TIME_CHANNEL);
    if (interval != null) {
      if (name != null) {
        faults.add(Finding.of(SAMPLE_TIME, "trace.two-times"));
      }
      return Optional.of(new Clock.Even(scales.sampleTime(interval)));
    }
    List<Channel> serving = times.serving(channel);
    if (name != null) {
      List<Channel> all =
          Stream.concat(serving.stream(), layout.channels().stream()).distinct().toList();
      return channel(TIME_CHANNEL, name, all).map(this::clockOf);
    }
    if (serving.isEmpty()) {
      faults.add(Finding.of(SAMPLE_TIME, "trace.no-time"));
    }
    Optional<Channel> finest = times.finest(channel);
    if (serving.size() > 1) {
      remarks.add(Finding.of(TIME_CHANNEL, "trace.time-chosen", serving, finest.orElseThrow()));
    }
    return finest.map(this::clockOf);
  }

  private Clock clockOf(Channel time) {
    if (!times.holdsStamps(time)) {
      NumberColumn numbers =
          numbers(time, scales.time(time.unit(), !layout.isMachineWritten(), times.first(time)));
      return new Clock.Column(source, time, new Stamps(false), numbers);
    }
    String unit = options.getOrDefault(TIME_UNIT, time.unit());
    boolean hours = HOURS.matcher(unit).matches() || times.startsWithHours(time);
    if (!hours && !MINUTES.matcher(unit).matches() && times.hasTwoParts(time)) {
      remarks.add(Finding.of(TIME_UNIT, "trace.assumed.minutes"));
    }
    return new Clock.Column(source, time, new Stamps(hours), null);
  }

  private NumberColumn numbers(Channel channel, Scale scale) {
    int at = channel.column();
    return new NumberColumn(source, at, scale, language, marks.of(at), layout.isMachineWritten());
  }

  private Optional<Channel> channel(String option, String name, List<Channel> among) {
    List<Channel> found = Channel.named(name, among);
    if (found.size() == 1) {
      return Optional.of(found.get(0));
    }
    faults.add(
        found.isEmpty()
            ? Finding.of(option, "input.choice", name, among)
            : Finding.of(option, "trace.two-channels", name, found));
    return Optional.empty();
  }
}
